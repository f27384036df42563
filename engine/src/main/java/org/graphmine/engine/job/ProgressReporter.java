package org.graphmine.engine.job;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Forwards progress to the client: every new phase, and details at the channel's interval. */
public final class ProgressReporter implements Consumer<Progress>, Serializable {
  private static final long serialVersionUID = 1;
  private final JobOutputChannel channel;
  private String phase = "";
  private long lastMillis;

  public ProgressReporter(JobOutputChannel channel) {
    this.channel = channel;
  }

  @Override
  public synchronized void accept(Progress progress) {
    long now = System.currentTimeMillis();
    if (!progress.phase().equals(phase) || now - lastMillis >= channel.reportIntervalMillis()) {
      phase = progress.phase();
      lastMillis = now;
      try {
        channel.report(progress);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
