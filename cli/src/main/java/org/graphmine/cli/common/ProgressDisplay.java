package org.graphmine.cli.common;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.graphmine.engine.job.Progress;
import org.graphmine.report.Printable;

/**
 * Shows how a run is getting on. On a terminal that is one line, redrawn in place. Anywhere else it
 * is a plain line for each phase, and another every so often within a long one.
 */
final class ProgressDisplay implements Consumer<Progress>, AutoCloseable {
  /** Set by the launcher, since Java cannot tell whether standard error is a terminal. */
  private static final String TERMINAL_PROPERTY = "graphmine.terminal";

  private static final String CLEAR_LINE = "\r\033[K";
  private static final double SECONDS_BETWEEN_LINES = 10;

  private final PrintWriter out;
  private final boolean live;
  private final DoubleSupplier clock;
  private String phase = "";
  private double lastLineSeconds;

  ProgressDisplay(PrintWriter out, boolean live, DoubleSupplier elapsedSeconds) {
    this.out = out;
    this.live = live;
    this.clock = elapsedSeconds;
  }

  static ProgressDisplay on(PrintWriter out) {
    long start = System.nanoTime();
    return new ProgressDisplay(
        out, Boolean.getBoolean(TERMINAL_PROPERTY), () -> (System.nanoTime() - start) / 1e9);
  }

  @Override
  public void accept(Progress progress) {
    double seconds = clock.getAsDouble();
    if (live) {
      out.print(CLEAR_LINE + line(progress, seconds) + (progress.isNotice() ? "\n" : ""));
    } else if (progress.isNotice()
        || !progress.phase().equals(phase)
        || seconds - lastLineSeconds >= SECONDS_BETWEEN_LINES) {
      out.println(line(progress, seconds));
      phase = progress.phase();
      lastLineSeconds = seconds;
    }
    out.flush();
  }

  private static String line(Progress progress, double seconds) {
    String detail = progress.detail().isEmpty() ? "" : ": " + Printable.of(progress.detail());
    return String.format(Locale.ROOT, "%6.1f s  %s%s", seconds, progress.phase(), detail);
  }

  @Override
  public void close() {
    if (live) {
      out.print(CLEAR_LINE);
    }
    out.flush();
  }
}
