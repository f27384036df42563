package org.graphmine.tumours.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds functional pruning to the plain quadratic dynamic program. */
class FpopTest {
  enum Shape {
    NOISY_STEPS,
    CLEAN_STEPS,
    TIES,
    RAMP,
    OUTLIERS,
    FAR_FROM_ZERO;

    IntToDoubleFunction values(Random random) {
      int run = 1 + random.nextInt(25);
      return switch (this) {
        case NOISY_STEPS -> i -> i / run % 3 * 0.5 + 0.3 * random.nextGaussian();
        case CLEAN_STEPS -> i -> i / run % 2;
        case TIES -> i -> random.nextInt(3);
        case RAMP -> i -> 0.05 * i;
        case OUTLIERS -> i -> random.nextGaussian() / (0.01 + random.nextDouble());
        case FAR_FROM_ZERO -> i -> 1e5 + i / run % 2 + 0.2 * random.nextGaussian();
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void reachesTheOptimumOfTheQuadraticProgram(Shape shape) {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(31L * seed + 7);
      int size = seed < 10 ? 1 + seed / 2 : 1 + random.nextInt(80);
      double[] values = IntStream.range(0, size).mapToDouble(shape.values(random)).toArray();
      double[] weights = ones(size);
      if (seed % 2 == 1) {
        Arrays.setAll(weights, i -> Math.exp(2 * random.nextGaussian()));
      }
      // Powers of two make whole segmentations tie.
      double penalty = Math.scalb(1.0, random.nextInt(14) - 8);

      double cost = 0;
      int from = 0;
      for (int to : Fpop.segmentEnds(values, weights, penalty)) {
        assertThat(to).isGreaterThan(from);
        cost += penalty + error(values, weights, from, to);
        from = to;
      }

      double optimum = optimum(values, weights, penalty);
      assertThat(from).isEqualTo(size);
      assertThat(cost).as("seed %d", seed).isCloseTo(optimum, within(1e-9 * optimum));
    }
  }

  @Test
  void equalValuesAreOneSegmentHoweverSmallThePenalty() {
    double[] values = new double[1000];
    Arrays.fill(values, 0.1);

    assertThat(Fpop.segmentEnds(values, ones(1000), 1e-300)).containsExactly(1000);
  }

  @Test
  void aCutThatOnlyPaysItsPenaltyIsNotMade() {
    assertThat(Fpop.segmentEnds(new double[] {0, 1}, ones(2), 0.5)).containsExactly(2);
    assertThat(Fpop.segmentEnds(new double[] {0, 1}, ones(2), 0.49)).containsExactly(1, 2);
  }

  private static double optimum(double[] values, double[] weights, double penalty) {
    double[] best = new double[values.length + 1];
    for (int to = 1; to <= values.length; to++) {
      best[to] = Double.POSITIVE_INFINITY;
      for (int from = 0; from < to; from++) {
        best[to] = Math.min(best[to], penalty + best[from] + error(values, weights, from, to));
      }
    }
    return best[values.length];
  }

  private static double error(double[] values, double[] weights, int from, int to) {
    double weight = 0;
    double sum = 0;
    for (int i = from; i < to; i++) {
      weight += weights[i];
      sum += weights[i] * values[i];
    }
    double error = 0;
    for (int i = from; i < to; i++) {
      double gap = values[i] - sum / weight;
      error += weights[i] * gap * gap;
    }
    return error;
  }

  private static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }
}
