package org.graphmine.computations.triangles;

/**
 * A count of triangles, with its 95% interval.
 *
 * <p>If edges are kept with probability p, and a triangle with probability s, the scaled count of T
 * triangles has variance T (1/s − 1) + K (1/p − 1), where K ordered pairs of them share an edge.
 * Drawing wedges adds a binomial term. All three are estimated from the sample.
 *
 * <p>A sample cannot show the variance of what it missed: if all triangles share one edge, most
 * samples see none. So this is a score interval. It holds each count that is within Z standard
 * deviations, if the difference is attributed to the edges with the most triangles that the sample
 * could have missed.
 */
record Estimate(double count, double low, double high) {
  /** The normal quantile of a two-sided 95% interval. */
  static final double Z = 1.96;

  static Estimate exactly(long count) {
    return new Estimate(count, count, count);
  }

  /**
   * From all triangles among the kept edges.
   *
   * @param maxTrianglesPerEdge no edge of the whole graph is in more triangles
   */
  static Estimate ofCount(SamplePlan sample, SampledTriangles seen, double maxTrianglesPerEdge) {
    return of(sample, seen, 1, 0, maxTrianglesPerEdge);
  }

  /** From the triangles among {@code drawn} of all the {@code wedges} of the kept edges. */
  static Estimate ofWedges(
      SamplePlan sample,
      SampledTriangles seen,
      long drawn,
      long wedges,
      double maxTrianglesPerEdge) {
    double draws = Math.max(1, drawn);
    double variance = seen.triangles() * (1 - seen.triangles() / draws);
    return of(sample, seen, wedges / draws, variance, maxTrianglesPerEdge);
  }

  private static Estimate of(
      SamplePlan sample,
      SampledTriangles seen,
      double scale,
      double drawVariance,
      double maxTrianglesPerEdge) {
    double dropped = 1 - sample.keep();
    double weight = scale / sample.survival();
    double count = weight * seen.triangles();
    double variance =
        count * (1 / sample.survival() - 1)
            + weight * weight * (drawVariance + dropped * seen.pairsSharingAnEdge());
    return new Estimate(
        count,
        Math.max(0, count - margin(variance, weight)),
        count + margin(variance, weight + maxTrianglesPerEdge * dropped / sample.keep()));
  }

  /**
   * Solves x² = Z² (variance + x · jump): each further triangle adds {@code jump} to the variance.
   */
  static double margin(double variance, double jump) {
    double half = Z * Z * jump / 2;
    return half + Math.sqrt(half * half + Z * Z * variance);
  }

  /** The longer side of the interval, over the count. Infinite if it is only a bound on 0. */
  double relativeError() {
    return high == low ? 0 : Math.max(high - count, count - low) / count;
  }
}
