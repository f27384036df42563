package org.graphmine.computations.neighbourhood;

import java.util.Arrays;
import java.util.List;

/**
 * N(h): how many ordered pairs are within h hops, each vertex with itself included.
 *
 * @param pairs from N(0) up to the last increase
 */
public record NeighbourhoodFunction(List<Long> pairs) {
  private static final double EFFECTIVE_SHARE = 0.9;

  /** Rounds estimates to whole pairs. */
  public static NeighbourhoodFunction of(double[] estimates) {
    List<Long> pairs = Arrays.stream(estimates).mapToObj(Math::round).toList();
    int end = pairs.size();
    while (end > 1 && pairs.get(end - 1) <= pairs.get(end - 2)) {
      end--;
    }
    return new NeighbourhoodFunction(List.copyOf(pairs.subList(0, end)));
  }

  /** Where N, linearly interpolated, reaches 90% of its last value. */
  public double effectiveDiameter() {
    double target = EFFECTIVE_SHARE * last();
    int hop = 0;
    while (pairs.get(hop) < target) {
      hop++;
    }
    return hop == 0 ? 0 : hop - (pairs.get(hop) - target) / exactlyAt(hop);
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
