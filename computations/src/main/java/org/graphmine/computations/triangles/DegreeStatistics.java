package org.graphmine.computations.triangles;

import org.graphmine.engine.aggregate.Mergeable;

/** What an estimate needs to know of the degrees: the two highest, and the paths of length two. */
record DegreeStatistics(long highest, long second, double paths)
    implements Mergeable<DegreeStatistics> {
  static DegreeStatistics of(long[] degrees) {
    long highest = 0;
    long second = 0;
    double paths = 0;
    for (long degree : degrees) {
      second = Math.max(second, Math.min(highest, degree));
      highest = Math.max(highest, degree);
      paths += Triangles.wedges(degree);
    }
    return new DegreeStatistics(highest, second, paths);
  }

  /**
   * A bound on the triangles of any one edge, which cannot outnumber the neighbours of either end.
   *
   * @param loaded the share of the graph's edges that these degrees count
   */
  double maxTrianglesPerEdge(double loaded) {
    return (second + Estimate.margin(second * (1 - loaded), 1 - loaded)) / loaded;
  }

  @Override
  public DegreeStatistics merge(DegreeStatistics other) {
    return new DegreeStatistics(
        Math.max(highest, other.highest),
        Math.max(Math.min(highest, other.highest), Math.max(second, other.second)),
        paths + other.paths);
  }
}
