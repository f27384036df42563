package org.graphmine.computations.neighbourhood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NeighbourhoodFunctionTest {
  @Test
  void aPathOfThreeBesideAnEdgeHasEffectiveDiameter135() {
    NeighbourhoodFunction function = NeighbourhoodFunction.of(new double[] {5, 11, 13});
    assertThat(function.effectiveDiameter()).isCloseTo(1.35, within(1e-12));
    assertThat(function.averageDistance()).isEqualTo(1.25);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 10, 100})
  void aCliqueIsOneHopWide(int n) {
    NeighbourhoodFunction function = NeighbourhoodFunction.of(new double[] {n, n * n});
    assertThat(function.effectiveDiameter()).isCloseTo((0.9 * n - 1) / (n - 1), within(1e-12));
    assertThat(function.averageDistance()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 200})
  void theAverageDistanceOnAPathIsAThirdOfOneMoreThanItsVertices(int n) {
    double[] pairs = IntStream.range(0, n).mapToDouble(h -> n + h * (2.0 * n - h - 1)).toArray();
    assertThat(NeighbourhoodFunction.of(pairs).averageDistance())
        .isCloseTo((n + 1) / 3.0, within(1e-9));
  }

  @Test
  void loneVerticesHaveNoDistances() {
    NeighbourhoodFunction function = NeighbourhoodFunction.of(new double[] {4, 4});
    assertThat(function.pairs()).containsExactly(4L);
    assertThat(function.effectiveDiameter()).isZero();
    assertThat(function.averageDistance()).isZero();
  }

  @Test
  void estimatesAreRoundedAndEndAtTheirLastIncrease() {
    assertThat(NeighbourhoodFunction.of(new double[] {5, 10.6, 11.2, 13, 13.3, 13.4}).pairs())
        .containsExactly(5L, 11L, 11L, 13L);
  }
}
