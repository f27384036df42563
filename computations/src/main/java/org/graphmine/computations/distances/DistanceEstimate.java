package org.graphmine.computations.distances;

import org.graphmine.engine.aggregate.Mergeable;

/**
 * The neighbourhood function as sampled sources give it. The margins are at 95%. Internal.
 *
 * @param sources of each component that has so many vertices
 * @param exact whether every vertex was a source
 * @param pairs N(0), N(1), ... up to the longest distance found
 * @param shareMargins of each N(h) as a share of the last
 * @param averageMargin of the average distance
 * @param relativeError the largest margin of any N(h), as a share of it
 */
public record DistanceEstimate(
    int sources,
    boolean exact,
    double[] pairs,
    double[] shareMargins,
    double averageMargin,
    double relativeError)
    implements Mergeable<DistanceEstimate> {
  /** Only one block reports an estimate. */
  @Override
  public DistanceEstimate merge(DistanceEstimate other) {
    return this;
  }
}
