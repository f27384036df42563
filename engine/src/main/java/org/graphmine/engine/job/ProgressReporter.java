package org.graphmine.engine.job;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/**
 * Passes progress on to the client: every new phase, and the details ten times a second at most.
 */
public final class ProgressReporter implements Consumer<Progress>, Serializable {
  private static final long serialVersionUID = 1;
  private static final long INTERVAL_MILLIS = 100;

  private final JobFolder folder;
  private String phase = "";
  private long lastMillis;

  public ProgressReporter(JobFolder folder) {
    this.folder = folder;
  }

  @Override
  public synchronized void accept(Progress progress) {
    long now = System.currentTimeMillis();
    if (!progress.phase().equals(phase) || now - lastMillis >= INTERVAL_MILLIS) {
      phase = progress.phase();
      lastMillis = now;
      try {
        folder.report(progress);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
