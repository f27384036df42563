package org.graphmine.computations.neighbourhood;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;

/**
 * N(h): how many ordered pairs are within h hops, each vertex with itself included.
 *
 * @param pairs from N(0) up to the last increase
 */
public record NeighbourhoodFunction(List<Long> pairs) {
  private static final double EFFECTIVE_SHARE = 0.9;

  /** Adds up the pairs that each hop from 1 joined. */
  static NeighbourhoodFunction ofGrowth(long vertices, DoubleStream growth) {
    double[] pairs = DoubleStream.concat(DoubleStream.of((double) vertices), growth).toArray();
    for (int hop = 1; hop < pairs.length; hop++) {
      pairs[hop] += pairs[hop - 1];
    }
    return of(pairs);
  }

  /** Rounds estimates to whole pairs. */
  public static NeighbourhoodFunction of(double[] estimates) {
    List<Long> pairs = Arrays.stream(estimates).mapToObj(Math::round).toList();
    int end = pairs.size();
    while (end > 1 && pairs.get(end - 1) <= pairs.get(end - 2)) {
      end--;
    }
    return new NeighbourhoodFunction(List.copyOf(pairs.subList(0, end)));
  }

  /** The function that {@link Diameter} left in a summary, less a number of pairs at every hop. */
  public static NeighbourhoodFunction read(Summary summary, long pairsToLeaveOut) {
    return of(
        SummaryFields.longs(summary, DiameterResult.NEIGHBOURHOOD_FUNCTION).stream()
            .mapToDouble(pairs -> (double) (pairs - pairsToLeaveOut))
            .toArray());
  }

  /** Where N, linearly interpolated, reaches 90% of its last value. */
  public double effectiveDiameter() {
    return effectiveDiameter(pairs.stream().mapToDouble(Long::doubleValue).toArray());
  }

  /** The same for any curve by hop. */
  static double effectiveDiameter(double[] curve) {
    double target = EFFECTIVE_SHARE * curve[curve.length - 1];
    int hop = 0;
    while (curve[hop] < target) {
      hop++;
    }
    return hop == 0 ? 0 : hop - (curve[hop] - target) / (curve[hop] - curve[hop - 1]);
  }

  /** The share of all connected pairs that are within some hops. */
  double shareWithin(int hops) {
    return hops < pairs.size() ? (double) pairs.get(hops) / last() : 1;
  }

  /** Records the statistics that an estimate and an exact search both have. */
  void report(boolean settled, Summary summary) {
    summary.put(DiameterResult.EFFECTIVE, effectiveDiameter());
    summary.put(DiameterResult.AVERAGE_DISTANCE, averageDistance());
    summary.put(DiameterResult.NEIGHBOURHOOD_FUNCTION, pairs);
    summary.put(DiameterResult.CONVERGED, settled);
  }

  /** Over the connected pairs of distinct vertices; 0 if there are none. */
  double averageDistance() {
    double sum = 0;
    for (int hop = 1; hop < pairs.size(); hop++) {
      sum += hop * exactlyAt(hop);
    }
    return sum == 0 ? 0 : sum / (last() - pairs.get(0));
  }

  private double exactlyAt(int hop) {
    return (double) (pairs.get(hop) - pairs.get(hop - 1));
  }

  private long last() {
    return pairs.get(pairs.size() - 1);
  }
}
