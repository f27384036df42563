package org.graphmine.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** How a command ended, and what it printed. */
public record Exit(int status, String out, String err) {
  public Exit assertSucceeded() {
    assertThat(status).as("exit status, after%n%s", err).isZero();
    return this;
  }

  /** Checks that there is no summary and no stack trace, and returns the last line printed. */
  public String assertFailedWith(int expected) {
    assertThat(status).as("exit status, after%n%s", err).isEqualTo(expected);
    assertThat(out).isEmpty();
    assertThat(err).doesNotContain("\tat ");
    return err.lines().reduce("", (earlier, later) -> later);
  }
}
