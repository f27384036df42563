package org.graphmine.engine.job;

import java.io.Serializable;
import java.util.Map;
import org.graphmine.formats.VertexId;

/** Assigns each vertex to a partition. Every worker must reach the same answer. */
public interface Placement extends Serializable {
  /**
   * The partition, from 0 up to {@code partitions}, that holds a vertex. Partition p is on worker p
   * modulo the number of workers.
   */
  int partition(VertexId id, int partitions);

  /** Whether the vertex has an assigned partition. If not, it is placed by hashing. */
  default boolean isAssigned(VertexId id) {
    return true;
  }

  /** The settings that make Giraph itself place vertices in this way, for the vertex engine. */
  Map<String, String> giraphSettings();
}
