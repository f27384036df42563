package org.graphmine.computations.triangles;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * What an estimator looks at: a share of the edges, and some or all of the wedges among them.
 *
 * <p>Whether an edge is in it follows from the seeded hashes of its two ids alone, so every reader
 * and every block decides alike, and a larger sample holds the edges of a smaller one.
 *
 * @param keep the probability that an edge is kept
 * @param wedges about how many wedges are drawn, or {@link #ALL}
 */
record SamplePlan(Estimator estimator, double keep, long wedges) implements Serializable {
  static final long ALL = Long.MAX_VALUE;

  /** The first wedges suffice if one in five closes. Real graphs seldom close fewer. */
  private static final double FIRST_ODDS = 4;

  /**
   * A poor sample says little about the size needed, so no step aims to narrow the interval by more
   * than this factor.
   */
  private static final double MOST_NARROWING = 4;

  SamplePlan {
    checkArgument(
        keep > 0 && keep <= 1, "the share of edges to keep must be above 0, and at most 1");
    checkArgument(wedges > 0, "at least one wedge must be sampled");
  }

  /** Where the search for a relative error starts. */
  static SamplePlan first(Estimator estimator, double error) {
    long wedges = (long) Math.ceil(FIRST_ODDS * Math.pow(Estimate.Z / error, 2));
    return switch (estimator) {
      case SPARSIFY, COLORFUL -> new SamplePlan(estimator, 1.0 / 16, ALL);
      case WEDGES -> new SamplePlan(estimator, 1, wedges);
      case HYBRID -> new SamplePlan(estimator, 1.0 / 4, wedges);
    };
  }

  /**
   * Doubles the sample, and again as long as it cannot yet give an interval that is {@code times}
   * narrower.
   */
  SamplePlan narrowing(double times) {
    SamplePlan next = doubled();
    // At best the variance falls with the square of the kept edges, or else with the wedges.
    double left = Math.min(times, MOST_NARROWING) / (keep < 1 ? 2 : Math.sqrt(2));
    return left > 1 ? next.narrowing(left) : next;
  }

  private SamplePlan doubled() {
    return new SamplePlan(estimator, Math.min(1, 2 * keep), wedges > ALL / 2 ? ALL : 2 * wedges);
  }

  /** The probability that all three edges of a triangle are kept. */
  double survival() {
    return Math.pow(keep, estimator == Estimator.COLORFUL ? 2 : 3);
  }

  long colours() {
    return Math.round(1 / keep);
  }

  /** An edge's hash, from those of its ends. The high bits decide whether it is kept. */
  static long edgeHash(long one, long other) {
    return HashCommon.murmurHash3(one + other);
  }

  /** A hash as a number in [0, 1). */
  static double fraction(long hash) {
    return (hash >>> 11) * 0x1p-53;
  }

  /** Whether the edge between the vertices with these hashes is kept. */
  boolean keeps(long one, long other) {
    return estimator == Estimator.COLORFUL
        ? (int) (fraction(one) / keep) == (int) (fraction(other) / keep)
        : fraction(edgeHash(one, other)) < keep;
  }

  /** The kept edges of a block, given the hash of each slot. */
  Adjacency keptOf(Adjacency edges, long[] hashes, ThreadPool threads) {
    int[] slots = edges.slots();
    return edges.filter((vertex, edge) -> keeps(hashes[vertex], hashes[slots[edge]]), threads);
  }
}
