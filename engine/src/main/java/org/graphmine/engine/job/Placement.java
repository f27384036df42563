package org.graphmine.engine.job;

import java.io.Serializable;
import org.graphmine.formats.VertexId;

/** Decides where a vertex lives. Every worker must reach the same answer. */
public interface Placement extends Serializable {
  /** The partition, from 0 up to {@code partitions}, that holds a vertex. */
  int partition(VertexId id, int partitions);

  /** Spreads vertices evenly, knowing nothing about the graph. */
  static int byHash(VertexId id, int partitions) {
    return (int) (((id.hash(0) >>> 32) * partitions) >>> 32);
  }
}
