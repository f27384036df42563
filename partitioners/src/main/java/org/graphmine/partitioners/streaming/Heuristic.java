package org.graphmine.partitioners.streaming;

import java.io.Serializable;
import java.util.function.IntUnaryOperator;

/** What one streaming method does differently from the others. */
interface Heuristic extends Serializable {
  /** For each vertex that arrives in this pass, the part that it would like to join. */
  IntUnaryOperator chooser(Pass pass);

  /** What the edges of a vertex to its placed neighbours cost, if it is in this part. */
  default double cutCost(NeighbourCounts neighbours, int part) {
    return neighbours.outside(part);
  }
}
