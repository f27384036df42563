package org.graphmine.partitioners.streaming;

import org.graphmine.partitioners.Weights;
import org.graphmine.partitioners.scoring.NeighbourCounts;
import org.jspecify.annotations.Nullable;

/** The weight of the arriving vertex's edges into each part. */
final class NeighbourWeights {
  /** The number of those edges, and the parts that have any. */
  final NeighbourCounts counts;

  private final Weights weights;

  /** Null if every edge weighs 1, so that the counts serve. */
  private final double @Nullable [] sums;

  NeighbourWeights(int parts, Weights weights) {
    this.counts = new NeighbourCounts(parts);
    this.weights = weights;
    this.sums = weights.areGiven() ? new double[parts] : null;
  }

  /** Starts again, with the placed vertices in {@code neighbours[from, to)}. */
  void recount(int[] neighbours, int from, int to, int[] partOf) {
    if (sums != null) {
      for (int index = 0; index < counts.size(); index++) {
        sums[counts.label(index)] = 0;
      }
      for (int at = from; at < to; at++) {
        int part = partOf[neighbours[at]];
        if (part != NeighbourCounts.UNPLACED) {
          sums[part] += weights.ofEdge(at);
        }
      }
    }
    counts.recount(neighbours, from, to, partOf);
  }

  double in(int part) {
    return sums == null ? counts.count(part) : sums[part];
  }
}
