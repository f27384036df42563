package org.graphmine.computations.degrees;

import java.util.OptionalDouble;
import org.graphmine.engine.aggregate.SumsByKey;

/** Pearson's correlation of the degrees at the two ends of an edge (Newman, 2002). */
final class Assortativity {
  private Assortativity() {}

  /**
   * The correlation, unless all ends of edges have one degree. The sums are taken about the mean,
   * which keeps their precision on a nearly regular graph.
   *
   * @param counts for each degree, its vertices
   * @param neighbourDegrees for each degree, the sum of the degrees of its vertices' neighbours
   */
  static OptionalDouble of(SumsByKey counts, SumsByKey neighbourDegrees) {
    long[] degrees = neighbourDegrees.keys();
    if (degrees.length < 2) {
      return OptionalDouble.empty();
    }
    double allEnds = 0;
    double allDegrees = 0;
    for (int at = 0; at < degrees.length; at++) {
      allEnds += (double) degrees[at] * counts.get(degrees[at]);
      allDegrees += (double) neighbourDegrees.sums()[at];
    }
    double mean = allDegrees / allEnds;
    double covariance = 0;
    double variance = 0;
    for (int at = 0; at < degrees.length; at++) {
      double ends = (double) degrees[at] * counts.get(degrees[at]);
      double deviation = degrees[at] - mean;
      covariance += deviation * (neighbourDegrees.sums()[at] - ends * mean);
      variance += deviation * deviation * ends;
    }
    return OptionalDouble.of(Math.max(-1, Math.min(1, covariance / variance)));
  }
}
