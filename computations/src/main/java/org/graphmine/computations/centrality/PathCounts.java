package org.graphmine.computations.centrality;

import java.util.Arrays;

/**
 * The number of shortest paths to each vertex, as a double times a power of two. A double alone
 * overflows on a grid of 520 by 520 vertices.
 */
final class PathCounts {
  /** A count below 2^SHIFT can be added up over any number of neighbours. */
  private static final int SHIFT = 512;

  private static final double LIMIT = Math.scalb(1.0, SHIFT);

  private final double[] counts;
  private final int[] exponents;

  /** False while all exponents are 0, which saves a cache miss for each edge. */
  private boolean hasExponents;

  PathCounts(int vertices) {
    counts = new double[vertices];
    exponents = new int[vertices];
  }

  /** Must precede each search. */
  void clearExponents() {
    if (hasExponents) {
      Arrays.fill(exponents, 0);
      hasExponents = false;
    }
  }

  void set(int vertex, double count) {
    counts[vertex] = count;
  }

  /** Adds the paths that come to a vertex through a parent. */
  void add(int parent, int child) {
    if (!hasExponents || exponents[parent] == exponents[child]) {
      counts[child] += counts[parent];
      return;
    }
    int exponent = Math.max(exponents[parent], exponents[child]);
    counts[child] =
        Math.scalb(counts[child], exponents[child] - exponent)
            + Math.scalb(counts[parent], exponents[parent] - exponent);
    exponents[child] = exponent;
  }

  /** Must be called once a vertex's count is complete. */
  void normalise(int vertex) {
    if (counts[vertex] >= LIMIT) {
      counts[vertex] /= LIMIT;
      exponents[vertex] += SHIFT;
      hasExponents = true;
    }
  }

  /** The share of a vertex's paths that come through a parent. */
  double share(int parent, int child) {
    double share = counts[parent] / counts[child];
    return hasExponents ? Math.scalb(share, exponents[parent] - exponents[child]) : share;
  }
}
