package org.graphmine.partitioners.streaming;

import java.io.Serializable;
import java.util.function.IntUnaryOperator;

/** The rule by which a streaming method chooses a part. */
interface Heuristic extends Serializable {
  /** Returns a function from each vertex that arrives in this pass to its preferred part. */
  IntUnaryOperator chooser(StreamingPass pass);

  /**
   * How well a part suits a vertex: the negated cost of the edges that would be cut, up to a
   * constant for each edge. If all edges cost the same, that is the weight of its edges into the
   * part.
   */
  default double affinity(NeighbourWeights neighbours, int part) {
    return neighbours.in(part);
  }
}
