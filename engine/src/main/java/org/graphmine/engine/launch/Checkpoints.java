package org.graphmine.engine.launch;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.apache.giraph.bsp.checkpoints.CheckpointSupportedChecker;
import org.apache.giraph.conf.GiraphConfiguration;
import org.apache.giraph.master.MasterCompute;
import org.graphmine.engine.job.CheckpointInterval;
import org.graphmine.formats.storage.Location;

/** The checkpoints of one job and its restarts: which one to restart from, and which to delete. */
record Checkpoints(Location folder) {
  private static final String FINALIZED = ".finalized";

  /**
   * Spaces checkpoints by time. Giraph spaces them by supersteps, which here take anything from
   * milliseconds to minutes; it is set to propose one at every superstep, and this declines.
   */
  public static final class Timer implements CheckpointSupportedChecker {

    private long sinceNanos = System.nanoTime();
    private boolean justTaken;

    @Override
    public boolean isCheckpointSupported(GiraphConfiguration conf, MasterCompute master) {
      // The clock starts again once a checkpoint is written, however long that took.
      if (justTaken) {
        sinceNanos = System.nanoTime();
      }
      justTaken =
          !master.isHalted() && System.nanoTime() - sinceNanos >= CheckpointInterval.nanos(conf);
      return justTaken;
    }
  }

  /** The superstep of the latest complete checkpoint. */
  OptionalLong latest() throws IOException {
    long latest = -1;
    for (Location file : files()) {
      // A master that dies while writing this file leaves it empty.
      if (file.name().endsWith(FINALIZED) && file.size() > 0) {
        latest = Math.max(latest, superstepOf(file));
      }
    }
    return latest < 0 ? OptionalLong.empty() : OptionalLong.of(latest);
  }

  /** Giraph keeps every checkpoint until the job ends, and each is as large as the graph. */
  void dropAllBefore(long superstep) throws IOException {
    for (Location file : files()) {
      if (superstepOf(file) < superstep) {
        file.delete();
      }
    }
  }

  private List<Location> files() throws IOException {
    return folder.exists() ? folder.list() : List.of();
  }

  private static long superstepOf(Location file) {
    return Long.parseLong(file.name().substring(0, file.name().indexOf('.')));
  }
}
