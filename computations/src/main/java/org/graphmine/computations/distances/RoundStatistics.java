package org.graphmine.computations.distances;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Adds up the rounds. Each is an unbiased estimate of the pairs in the sampled components, so their
 * spread gives the margins: those of a ratio estimator without replacement (Cochran, 1977).
 *
 * <p>It counts the pairs <i>beyond</i> each hop, which are zero past a round's longest distance, so
 * that its memory is linear in the hops, however many rounds there are.
 */
final class RoundStatistics implements Serializable {
  private static final long serialVersionUID = 1;

  private final int rounds;
  private final int largestComponent;

  /** By hop: the pairs beyond it in the exact components. */
  private double[] exactBeyond = {0};

  // By hop, summed over the rounds: the sampled pairs beyond it, their square, and their product
  // with all sampled pairs of the round.
  private double[] beyond = {0};
  private double[] squares = {0};
  private double[] products = {0};

  /** Of a round's sum of distances and count of pairs. */
  private Moments distances = Moments.ZERO;

  RoundStatistics(int rounds, int largestComponent) {
    this.rounds = rounds;
    this.largestComponent = largestComponent;
  }

  void add(PairCounts round) {
    int hops = round.sampled().length;
    if (hops > beyond.length) {
      exactBeyond = Arrays.copyOf(exactBeyond, hops);
      beyond = Arrays.copyOf(beyond, hops);
      squares = Arrays.copyOf(squares, hops);
      products = Arrays.copyOf(products, hops);
    }
    double all = (double) Arrays.stream(round.sampled(), 1, hops).sum();
    double exact = 0;
    double sampled = 0;
    double distanceSum = 0;
    for (int hop = hops - 2; hop >= 0; hop--) {
      exact += (double) round.exact()[hop + 1];
      sampled += (double) round.sampled()[hop + 1];
      exactBeyond[hop] += exact;
      beyond[hop] += sampled;
      squares[hop] += sampled * sampled;
      products[hop] += sampled * all;
      distanceSum += sampled;
    }
    distances = distances.merge(Moments.of(distanceSum, all, 1.0 / rounds));
  }

  /** The estimate from all rounds. {@code ofAllVertices} is {@link VertexDistances#asSources}. */
  DistanceEstimate estimate(long vertices, Moments ofAllVertices) {
    double total = vertices + pairsBeyond(0);
    // The sample may have missed a few vertices that are unlike all others. This is the variance
    // if one source of the sample had been such a vertex.
    double unseen = Math.pow(beyond[0] / rounds, 2) / rounds;
    double[] pairs = new double[beyond.length];
    double[] shareMargins = new double[beyond.length];
    double relativeError = 0;
    for (int hop = 0; hop < pairs.length; hop++) {
      pairs[hop] = total - pairsBeyond(hop);
      shareMargins[hop] = margin(variance(hop, pairsBeyond(hop) / total) + unseen) / total;
      relativeError = Math.max(relativeError, margin(variance(hop, 1)) / pairs[hop]);
    }
    return new DistanceEstimate(
        rounds,
        rounds == largestComponent,
        pairs,
        shareMargins,
        pairsBeyond(0) == 0 ? 0 : averageMargin(ofAllVertices),
        relativeError);
  }

  private double pairsBeyond(int hop) {
    return exactBeyond[hop] + beyond[hop] / rounds;
  }

  /** Of a round's pairs beyond a hop, less {@code ratio} times all its pairs. */
  private double variance(int hop, double ratio) {
    double mean = (beyond[hop] - ratio * beyond[0]) / rounds;
    return new Moments(squares[hop], products[hop], squares[0]).residual(ratio) / rounds
        - mean * mean;
  }

  /**
   * A thin tail of remote vertices moves the average though no source may lie in it. Their
   * distances to the sources show it, so the variance is at least that over all vertices.
   */
  private double averageMargin(Moments ofAllVertices) {
    double sampledSum = Arrays.stream(beyond).sum() / rounds;
    double average = (Arrays.stream(exactBeyond).sum() + sampledSum) / pairsBeyond(0);
    double mean = sampledSum - average * beyond[0] / rounds;
    double variance =
        Math.max(distances.residual(average) - mean * mean, ofAllVertices.residual(average));
    return margin(variance) / pairsBeyond(0);
  }

  /** Of the mean of the rounds, given the variance among them. */
  private double margin(double variance) {
    if (rounds == largestComponent) {
      return 0;
    }
    double freedom = rounds - 1;
    // The 97.5% point of Student's t, to within 0.002 from 15 degrees of freedom on.
    double t = 1.96 + 2.37 / freedom + 3 / (freedom * freedom);
    double unsampled = 1 - (double) rounds / largestComponent;
    return t * Math.sqrt(unsampled * Math.max(0, variance) / freedom);
  }
}
