package org.graphmine.engine.job;

import java.util.Map;
import org.graphmine.formats.VertexId;

/** {@link Placement#HASH}. */
enum Hashing implements Placement {
  INSTANCE;

  @Override
  public int partition(VertexId id, int partitions) {
    return (int) (((id.hash(0) >>> 32) * partitions) >>> 32);
  }

  /** Giraph hashes unless it is told otherwise. */
  @Override
  public Map<String, String> giraphSettings() {
    return Map.of();
  }
}
