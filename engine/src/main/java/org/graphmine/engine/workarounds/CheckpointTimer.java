package org.graphmine.engine.workarounds;

import java.util.concurrent.TimeUnit;
import org.apache.giraph.bsp.checkpoints.CheckpointSupportedChecker;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.master.MasterCompute;
import org.graphmine.engine.conf.ConfOptions;

/**
 * Schedules checkpoints by time. Giraph schedules them by supersteps, which here take anything from
 * milliseconds to minutes. So Giraph is set to propose a checkpoint at every superstep, and this
 * class declines until the interval has passed.
 */
public final class CheckpointTimer implements CheckpointSupportedChecker {
  private long sinceNanos = System.nanoTime();
  private boolean justTaken;

  @Override
  public boolean isCheckpointSupported(GiraphConfiguration conf, MasterCompute master) {
    // The interval starts once a checkpoint is written, however long that took.
    if (justTaken) {
      sinceNanos = System.nanoTime();
    }
    long intervalNanos = TimeUnit.SECONDS.toNanos(ConfOptions.CHECKPOINT_SECONDS.get(conf));
    justTaken = !master.isHalted() && System.nanoTime() - sinceNanos >= intervalNanos;
    return justTaken;
  }
}
