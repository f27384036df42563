package org.graphmine.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PrintableTest {
  @Test
  void controlCharactersAreSpelledOut() {
    assertThat(Printable.of("a\033[1m\r\n\177\u009bb")).isEqualTo("a\\x1b[1m\\x0d\\x0a\\x7f\\x9bb");
  }

  @Test
  void textOfAnyScriptIsLeftAlone() {
    assertThat(Printable.of("zoë 中 😀 100%")).isEqualTo("zoë 中 😀 100%");
  }
}
