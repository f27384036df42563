package org.graphmine.engine.job;

import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;

/** The time that a job computes between two checkpoints. Internal. */
public final class CheckpointInterval {
  private static final String SECONDS = "graphmine.checkpoint.seconds";
  private static final int DEFAULT_SECONDS = 300;

  private CheckpointInterval() {}

  public static long nanos(Configuration conf) {
    return TimeUnit.SECONDS.toNanos(conf.getLong(SECONDS, DEFAULT_SECONDS));
  }
}
