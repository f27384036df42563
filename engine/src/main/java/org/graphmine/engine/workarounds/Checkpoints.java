package org.graphmine.engine.workarounds;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.graphmine.formats.storage.Location;

/** The checkpoints of one job and its restarts: which one to restart from, and which to delete. */
public record Checkpoints(Location folder) {
  private static final String FINALIZED = ".finalized";

  /** The superstep of the latest complete checkpoint. */
  public OptionalLong latest() throws IOException {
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
  public void dropAllBefore(long superstep) throws IOException {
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
