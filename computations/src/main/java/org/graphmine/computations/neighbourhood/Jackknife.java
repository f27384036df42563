package org.graphmine.computations.neighbourhood;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * 95% intervals for what follows from an estimated neighbourhood function, from how it moves when
 * each group of registers is left out in turn.
 *
 * <p>All vertices share one hash, so their errors do not cancel, but those of successive hops
 * largely do. How far depends on the graph, which is why this is measured and not derived.
 *
 * @param whole the estimate from all registers
 * @param replicates the estimates without each of the {@link CountingSketch#GROUPS}
 */
record Jackknife(NeighbourhoodFunction whole, List<NeighbourhoodFunction> replicates) {
  /** The 97.5% point of Student's t with 15 degrees of freedom. */
  private static final double T = 2.131;

  /**
   * Student's t assumes normal errors, and alone it covered only 88% on the Enron graph. This
   * factor is calibrated there; the benchmark DiameterCoverage checks it on any graph.
   */
  private static final double WIDENING = 1.4;

  List<Double> averageDistance() {
    double average = whole.averageDistance();
    double margin = margin(NeighbourhoodFunction::averageDistance);
    return List.of(Math.max(Math.min(1, average), average - margin), average + margin);
  }

  /**
   * The effective diameter has a kink at every whole hop, which would mislead the jackknife. So it
   * bounds the share of pairs within each hop, which is smooth, and sees where the bounds cross
   * 90%.
   */
  List<Double> effectiveDiameter() {
    return List.of(boundOfEffectiveDiameter(1), boundOfEffectiveDiameter(-1));
  }

  private double boundOfEffectiveDiameter(int side) {
    double[] bound = new double[whole.pairs().size()];
    Arrays.setAll(bound, hop -> shareBound(hop, side));
    return NeighbourhoodFunction.effectiveDiameter(bound);
  }

  /** The margin is applied to the log-odds, so that a share stays between 0 and 1. */
  private double shareBound(int hop, int side) {
    double share = whole.shareWithin(hop);
    if (share >= 1) {
      return 1;
    }
    double shift = side * margin(function -> function.shareWithin(hop)) / (share * (1 - share));
    return share / (share + (1 - share) * Math.exp(-shift));
  }

  private double margin(ToDoubleFunction<NeighbourhoodFunction> statistic) {
    double[] values = replicates.stream().mapToDouble(statistic).toArray();
    double mean = Arrays.stream(values).sum() / values.length;
    double squares = Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
    return WIDENING * T * Math.sqrt(squares * (values.length - 1) / values.length);
  }
}
