package org.graphmine.computations.centrality;

/** For each vertex, estimates a sum over all sources of its component from the sampled ones. */
final class SourceSums {
  private static final double TAIL_PROBABILITY = 0.025;

  private final SourceSample sample;
  private final int rounds;
  private final double[] sums;
  private final double[] squares;

  SourceSums(int vertices, SourceSample sample, int rounds) {
    this.sample = sample;
    this.rounds = rounds;
    sums = new double[vertices];
    squares = new double[vertices];
  }

  void add(int vertex, double term) {
    sums[vertex] += term;
    squares[vertex] += term * term;
  }

  double estimate(int vertex) {
    return sums[vertex] * Math.max(1, (double) sample.componentSize(vertex) / rounds);
  }

  /**
   * Half the width of a 95% interval around the estimate of a top vertex.
   *
   * <p>Among many vertices of nearly one value, those on top are the most overrated. So the
   * interval is Student's with Bonferroni's correction for all vertices of the component. A sample
   * of k can also miss a kind of source that makes up 3/k of all (the rule of three), so that share
   * of the estimate is added.
   */
  double error(int vertex) {
    double size = sample.componentSize(vertex);
    if (size <= rounds) {
      return 0;
    }
    double freedom = rounds - 1;
    double variance = Math.max(0, squares[vertex] - sums[vertex] * sums[vertex] / rounds) / freedom;
    double unsampled = 1 - rounds / size;
    double standardError = size * Math.sqrt(variance * unsampled / rounds);
    // A normal tail beyond z is below exp(-z²/2) / 2. Wallace (1959) turns z into a bound on t.
    double zSquared = 2 * Math.log(size / (2 * TAIL_PROBABILITY));
    double t = Math.sqrt(freedom * Math.expm1(zSquared / (freedom - 0.5)));
    return t * standardError + estimate(vertex) * unsampled * 3 / rounds;
  }
}
