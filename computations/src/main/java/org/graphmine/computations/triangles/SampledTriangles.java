package org.graphmine.computations.triangles;

import org.graphmine.engine.aggregate.Mergeable;

/**
 * The triangles that a sample showed: how many, and how many of them share edges.
 *
 * <p>With t(e) of them on edge e, the variance of an estimate needs the sum of t(e)². A count
 * sketch gives that to within 5% with no counter for each edge: every occurrence of an edge adds
 * its random sign to its random cell, and the squares of the cells are summed.
 */
final class SampledTriangles implements Mergeable<SampledTriangles> {
  private static final long serialVersionUID = 1;
  private static final int CELLS = 1 << 10;

  private final long[] cells = new long[CELLS];
  private long triangles;

  /** Notes a triangle, by the hashes of its corners. */
  void add(long a, long b, long c) {
    triangles++;
    addEdge(SamplePlan.edgeHash(a, b));
    addEdge(SamplePlan.edgeHash(b, c));
    addEdge(SamplePlan.edgeHash(a, c));
  }

  private void addEdge(long hash) {
    cells[(int) (hash >>> 1) & (CELLS - 1)] += 2 * (hash & 1) - 1;
  }

  long triangles() {
    return triangles;
  }

  /** About how many ordered pairs of the triangles share an edge. */
  double pairsSharingAnEdge() {
    double squares = 0;
    for (long cell : cells) {
      squares += (double) cell * cell;
    }
    return Math.max(0, squares - 3.0 * triangles);
  }

  @Override
  public SampledTriangles merge(SampledTriangles other) {
    SampledTriangles both = new SampledTriangles();
    both.triangles = triangles + other.triangles;
    for (int cell = 0; cell < CELLS; cell++) {
      both.cells[cell] = cells[cell] + other.cells[cell];
    }
    return both;
  }
}
