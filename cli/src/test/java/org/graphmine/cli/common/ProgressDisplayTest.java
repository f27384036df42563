package org.graphmine.cli.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.graphmine.engine.job.Progress;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
  private final StringWriter shown = new StringWriter();
  private double seconds;

  @Test
  void aLogGetsALineForEachPhaseAndEveryTenSecondsWithinOne() {
    try (ProgressDisplay display =
        new ProgressDisplay(new PrintWriter(shown), false, () -> seconds)) {
      report(display, 0.5, "read", "");
      report(display, 1, "pagerank", "iteration 1");
      report(display, 10.9, "pagerank", "iteration 2");
      report(display, 11, "pagerank", "iteration 3");
      report(display, 12, "pagerank", "iteration 4");
    }
    assertThat(shown.toString().lines())
        .containsExactly(
            "   0.5 s  read", "   1.0 s  pagerank: iteration 1", "  11.0 s  pagerank: iteration 3");
  }

  @Test
  void aTerminalGetsOneLineThatIsRedrawnAndClearedAtTheEnd() {
    try (ProgressDisplay display =
        new ProgressDisplay(new PrintWriter(shown), true, () -> seconds)) {
      report(display, 1, "read", "10%");
      report(display, 2, "read", "90%");
    }
    assertThat(shown).hasToString("\r\033[K   1.0 s  read: 10%\r\033[K   2.0 s  read: 90%\r\033[K");
  }

  private void report(ProgressDisplay display, double time, String phase, String detail) {
    seconds = time;
    display.accept(new Progress(phase, detail));
  }
}
