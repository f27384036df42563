package org.graphmine.engine.job;

import java.util.Map;
import org.graphmine.formats.VertexId;

/** Spreads vertices evenly, by a hash of the id. */
public enum HashPlacement implements Placement {
  INSTANCE;

  @Override
  public int partition(VertexId id, int partitions) {
    return partitions == 1 ? 0 : (int) (((id.hash(0) >>> 32) * partitions) >>> 32);
  }

  /** Giraph hashes unless it is told otherwise. */
  @Override
  public Map<String, String> giraphSettings() {
    return Map.of();
  }
}
