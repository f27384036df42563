package org.graphmine.computations.degrees;

import java.util.Optional;
import org.graphmine.engine.aggregate.SumsByKey;

/**
 * The discrete fit of Clauset, Shalizi and Newman (2009). Each degree is tried as the cut-off, with
 * the exponent of maximum likelihood above it, and the least Kolmogorov-Smirnov distance wins.
 *
 * <p>There are O(√m) distinct degrees, so this takes O(m) at worst. Most cut-offs are given up
 * after a few degrees, when their distance exceeds the best so far.
 */
final class PowerLawFit {
  // A smaller tail is matched closely by chance, and would win.
  private static final int MIN_VERTICES = 10;
  private static final int MIN_DISTINCT_DEGREES = 3;

  private static final double MAX_EXPONENT = 50;
  private static final double TOLERANCE = 1e-6;
  private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

  private PowerLawFit() {}

  /** The best fit to the counts of the degrees, unless no cut-off leaves enough of a tail. */
  static Optional<PowerLaw> of(SumsByKey counts) {
    long[] degrees = counts.keys();
    // For each index, sums over the vertices of that degree or more.
    long[] vertices = new long[degrees.length + 1];
    double[] logDegrees = new double[degrees.length + 1];
    int lowest = degrees[0] == 0 ? 1 : 0;
    for (int at = degrees.length - 1; at >= lowest; at--) {
      vertices[at] = vertices[at + 1] + counts.sums()[at];
      logDegrees[at] = logDegrees[at + 1] + counts.sums()[at] * Math.log((double) degrees[at]);
    }
    PowerLaw best = null;
    for (int first = lowest;
        first + MIN_DISTINCT_DEGREES <= degrees.length && vertices[first] >= MIN_VERTICES;
        first++) {
      long from = degrees[first];
      double exponent =
          likeliestExponent(from, logDegrees[first] / vertices[first] - Math.log((double) from));
      double limit = best == null ? 1 : best.distance();
      double distance = distance(exponent, degrees, vertices, first, limit);
      if (distance < limit && exponent < MAX_EXPONENT - TOLERANCE) {
        best = new PowerLaw(exponent, from, degrees[degrees.length - 1], vertices[first], distance);
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * A golden-section search, which works since the log-likelihood is concave.
   *
   * @param meanLog the mean of ln(degree / from) over the tail
   */
  private static double likeliestExponent(long from, double meanLog) {
    double low = 1;
    double high = MAX_EXPONENT;
    while (high - low > TOLERANCE) {
      double left = high - GOLDEN_SECTION * (high - low);
      double right = low + GOLDEN_SECTION * (high - low);
      if (logLikelihood(left, from, meanLog) > logLikelihood(right, from, meanLog)) {
        high = right;
      } else {
        low = left;
      }
    }
    return (low + high) / 2;
  }

  private static double logLikelihood(double exponent, long from, double meanLog) {
    return -exponent * meanLog - Math.log(scaledZeta(exponent, from));
  }

  /** The distance of the tail from {@code degrees[first]} on, or any value from the limit up. */
  private static double distance(
      double exponent, long[] degrees, long[] vertices, int first, double limit) {
    double total = scaledZeta(exponent, degrees[first]);
    double size = (double) vertices[first];
    double distance = 0;
    for (int at = first; at < degrees.length && distance < limit; at++) {
      double exactly = Math.pow((double) degrees[at] / degrees[first], -exponent) / total;
      double atLeast = exactly * scaledZeta(exponent, degrees[at]);
      // The gap is widest just before or just after a degree that occurs.
      distance = Math.max(distance, Math.abs(atLeast - vertices[at] / size));
      distance = Math.max(distance, Math.abs(atLeast - exactly - vertices[at + 1] / size));
    }
    return distance;
  }

  /**
   * The sum of (k / from)^−s over all k ≥ from. This is Hurwitz's ζ(s, from) times from^s, which
   * cannot underflow. The first terms are added, and the rest is the Euler-Maclaurin formula.
   */
  static double scaledZeta(double s, long from) {
    double sum = 0;
    double term = 1;
    double k = (double) from;
    for (; k < 10 + 2 * s; k++) {
      sum += term;
      term = Math.pow((k + 1) / from, -s);
    }
    double first = s / k;
    double third = first * (s + 1) * (s + 2) / (k * k);
    double fifth = third * (s + 3) * (s + 4) / (k * k);
    return sum + term * (k / (s - 1) + 0.5 + first / 12 - third / 720 + fifth / 30_240);
  }
}
