package org.graphmine.computations.degrees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graphmine.computations.degrees.PowerLaw.Quality;
import org.graphmine.engine.aggregate.SumsByKey;
import org.junit.jupiter.api.Test;

class PowerLawFitTest {
  private static final int MAX_DEGREE = 200_000;

  @Test
  void theZetaFunctionHasItsKnownValues() {
    double zetaOfTwo = Math.PI * Math.PI / 6;

    assertThat(PowerLawFit.scaledZeta(2, 1)).isCloseTo(zetaOfTwo, within(1e-10));
    assertThat(PowerLawFit.scaledZeta(4, 1)).isCloseTo(Math.pow(Math.PI, 4) / 90, within(1e-10));
    assertThat(PowerLawFit.scaledZeta(2, 3)).isCloseTo(9 * (zetaOfTwo - 1.25), within(1e-9));
  }

  @Test
  void aPowerLawAboveAFlatHeadIsFoundAndRarelyCalledPoor() {
    double[] law = cumulative(degree -> Math.pow(Math.max(degree, 8), -2.5));
    int plausible = 0;
    for (int seed = 0; seed < 40; seed++) {
      PowerLaw fit = PowerLawFit.of(sample(law, seed)).orElseThrow();

      assertThat(fit.exponent()).isCloseTo(2.5, within(0.1));
      assertThat(fit.from()).isGreaterThanOrEqualTo(8);
      plausible += fit.quality() == Quality.PLAUSIBLE ? 1 : 0;
    }
    assertThat(plausible).isGreaterThanOrEqualTo(36);
  }

  @Test
  void anExponentialTailIsAPoorFit() {
    double[] law = cumulative(degree -> Math.exp(-degree / 10.0));
    for (int seed = 0; seed < 10; seed++) {
      assertThat(PowerLawFit.of(sample(law, seed)).orElseThrow().quality())
          .isNotEqualTo(Quality.PLAUSIBLE);
    }
  }

  @Test
  void twoDegreesAndLoneVerticesHaveNoFit() {
    assertThat(PowerLawFit.of(new SumsByKey(new long[] {0, 1, 900}, new long[] {50, 900, 1})))
        .isEmpty();
  }

  /** The sums of the weights of the degrees from 1 on. */
  private static double[] cumulative(IntToDoubleFunction weight) {
    double[] sums = IntStream.rangeClosed(1, MAX_DEGREE).mapToDouble(weight).toArray();
    Arrays.parallelPrefix(sums, Double::sum);
    return sums;
  }

  private static SumsByKey sample(double[] cumulative, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double total = cumulative[cumulative.length - 1];
    return SumsByKey.counting(
        LongStream.generate(
                () -> Math.abs((long) Arrays.binarySearch(cumulative, random.nextDouble(total))))
            .limit(20_000)
            .toArray());
  }
}
