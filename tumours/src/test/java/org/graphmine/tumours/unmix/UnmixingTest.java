package org.graphmine.tumours.unmix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graphmine.tumours.unmix.UnmixOptions.DEFAULT;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.tumours.unmix.UnmixOptions.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the unmixing to planted mixtures and closed forms. */
class UnmixingTest {
  private static final UnmixOptions LINEAR = DEFAULT.withValues(Values.LINEAR);

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6})
  void theEnclosingSimplexRecoversCleanMixturesWithPureSamples(int states) {
    PlantedMixture planted = PlantedMixture.of(states, 40, 200, 0, states).withPureSamples();
    Mixture found = Unmixing.of(planted.log2(), DEFAULT.withSoftness(0), 1);
    assertThat(found.components()).isEqualTo(states);
    assertThat(planted.fractionError(found, 0)).isLessThan(1e-3);
    assertThat(PlantedMixture.error(planted.profiles(), found.profiles())).isLessThan(1e-3);
    assertThat(Arrays.stream(found.residuals()).max().orElseThrow()).isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noisyMixturesAreRecovered(int seed) {
    PlantedMixture planted = PlantedMixture.of(4, 100, 2000, 0.2, seed);
    Mixture found = Unmixing.of(planted.log2(), DEFAULT, 1);
    assertThat(found.components()).isEqualTo(4);
    assertThat(planted.fractionError(found, 0)).isLessThan(0.035);
    double[] totals = CommonOps_DDRM.sumCols(new DMatrixRMaj(found.fractions()), null).data;
    assertThat(Arrays.stream(totals).map(total -> -total).toArray()).isSorted();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void uniformFractionsAreRecoveredLessWell(int seed) {
    PlantedMixture planted = PlantedMixture.uniform(4, 100, 2000, 0.2, seed);
    assertThat(planted.fractionError(Unmixing.of(planted.log2(), DEFAULT, 1), 0)).isLessThan(0.05);
  }

  @Test
  void outliersMisleadTheEnclosingSimplexButNotTheSoftOne() {
    PlantedMixture planted = PlantedMixture.of(4, 100, 2000, 0.2, 4);
    for (int sample = 0; sample < 4; sample++) {
      double[] weights = {0.5, 0.5, 0.5, 0.5};
      weights[sample] = -0.5;
      planted.remix(sample, weights, 0.2, new Random(sample));
    }
    UnmixOptions four = DEFAULT.withComponents(4);
    assertThat(planted.fractionError(Unmixing.of(planted.log2(), four, 1), 4)).isLessThan(0.035);
    assertThat(planted.fractionError(Unmixing.of(planted.log2(), four.withSoftness(0), 1), 4))
        .isGreaterThan(0.1);
  }

  @Test
  void samplesThatStayAwayFromTheFacesGiveWrongFractions() {
    PlantedMixture planted = PlantedMixture.of(3, 60, 500, 0, 5);
    for (int sample = 0; sample < 60; sample++) {
      double[] inner = Arrays.stream(planted.fractions()[sample]).map(f -> 0.2 + 0.4 * f).toArray();
      planted.remix(sample, inner, 0, new Random(0));
    }
    assertThat(planted.fractionError(Unmixing.of(planted.log2(), DEFAULT, 1), 0))
        .isGreaterThan(0.1);
  }

  @Test
  void twoStatesEncloseALineAtItsEnds() {
    Mixture found = Unmixing.of(new double[][] {{0, 3, 12}, {1, 5, 17}}, LINEAR, 1);
    assertThat(found.gamma()).isEqualTo(0.5);
    assertThat(found.objective()).isCloseTo(Math.log(20), within(1e-3));
    assertThat(found.fractions()[1]).containsExactly(new double[] {0.75, 0.25}, within(1e-3));
    assertThat(found.profiles()[1]).containsExactly(new double[] {1, 17}, within(1e-2));
  }

  @Test
  void theResultDoesNotDependOnTheNumberOfThreads() {
    double[][] values = PlantedMixture.of(4, 30, 700, 0.2, 6).log2();
    try (ThreadPool one = new ThreadPool(1);
        ThreadPool five = new ThreadPool(5)) {
      assertThat(Unmixing.fit(values, "", LINEAR, 7, five))
          .usingRecursiveComparison()
          .isEqualTo(Unmixing.fit(values, "", LINEAR, 7, one));
    }
  }

  @Test
  void unitsDoNotChangeTheFractions() {
    double[][] values = PlantedMixture.of(3, 30, 100, 0.1, 7).log2();
    Mixture plain = Unmixing.of(values, LINEAR, 1);
    for (double unit : new double[] {1e-60, 1e90}) {
      DMatrixRMaj scaled = new DMatrixRMaj(values);
      CommonOps_DDRM.scale(unit, scaled);
      Mixture found = Unmixing.of(scaled.get2DData(), LINEAR, 1);
      assertThat(PlantedMixture.error(plain.fractions(), found.fractions())).isLessThan(1e-3);
    }
  }

  /** Small whole numbers give replicates, ties, and fewer features than samples. */
  @Test
  void everySampleGetsItsNearestMixtureOnAwkwardMatrices() {
    Random random = new Random(8);
    for (int trial = 0; trial < 60; trial++) {
      int samples = 2 + random.nextInt(14);
      double[][] values = new double[1 + random.nextInt(12)][];
      Arrays.setAll(values, row -> random.ints(samples, 0, 3).asDoubleStream().toArray());
      values[0][0] = values[0][1] + 1;
      try (ThreadPool threads = new ThreadPool(1)) {
        int states = 2 + random.nextInt(Math.min(9, new PrincipalAxes(values, 9, threads).rank()));
        UnmixOptions options = LINEAR.withComponents(states).withSoftness(trial % 3 * 0.25);
        assertNearest(values, Unmixing.fit(values, "", options, trial, threads));
      }
    }
  }

  /** The optimality condition: no state lies in a direction in which the misfit falls. */
  private static void assertNearest(double[][] values, Mixture found) {
    DMatrixRMaj profiles = new DMatrixRMaj(found.profiles());
    DMatrixRMaj gaps =
        CommonOps_DDRM.multTransB(profiles, new DMatrixRMaj(found.fractions()), null);
    CommonOps_DDRM.subtractEquals(gaps, new DMatrixRMaj(values));
    double[][] slopes = CommonOps_DDRM.multTransA(gaps, profiles, null).get2DData();
    for (int sample = 0; sample < slopes.length; sample++) {
      double[] shares = found.fractions()[sample];
      double least = Arrays.stream(slopes[sample]).min().orElseThrow();
      assertThat(Arrays.stream(shares).sum()).isCloseTo(1, within(1e-9));
      for (int state = 0; state < shares.length; state++) {
        assertThat(shares[state]).isNotNegative();
        assertThat(shares[state] * (slopes[sample][state] - least)).isLessThan(1e-7);
      }
    }
  }

  @Test
  void aMatrixWithAGapIsRefused() {
    assertThatThrownBy(() -> Unmixing.of(new double[][] {{0, 1}, {1, Double.NaN}}, DEFAULT, 1))
        .hasMessageContaining("row 1");
  }
}
