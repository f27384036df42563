package org.graphmine.computations.neighbourhood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.graphmine.formats.VertexId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlajoletMartinTest {
  private static final int SEEDS = 200;

  @ParameterizedTest(name = "{0} strings, {1} of {2} vertices")
  @CsvSource({
    "8, 1000, 1000000",
    "32, 1000, 1000",
    "64, 2, 1000",
    "64, 10, 1000",
    "64, 3000, 1000000",
    "256, 1000, 1000",
    "1024, 300, 1000000"
  })
  void theErrorOverManySeedsIsWithinWhatTheoryGives(int strings, int size, long vertices) {
    double sum = 0;
    double squares = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      FlajoletMartin sketch = new FlajoletMartin(strings, vertices, seed);
      double error = sketch.size(union(sketch, 0, size), 0) / size - 1;
      sum += error;
      squares += error * error;
    }
    double theory = 0.69 / Math.sqrt(strings);
    assertThat(Math.sqrt(squares / SEEDS)).as("root mean square").isLessThan(1.2 * theory);
    // Three standard errors of the mean, and the bias of exponentiating a noisy logarithm.
    assertThat(sum / SEEDS)
        .as("bias")
        .isCloseTo(0, within(3 * theory / Math.sqrt(SEEDS) + theory * theory / 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 64, 1024})
  void aLoneVertexCountsExactlyOne(int strings) {
    FlajoletMartin sketch = new FlajoletMartin(strings, 2, 1);
    for (int vertex = 0; vertex < 100; vertex++) {
      assertThat(sketch.size(union(sketch, vertex, vertex + 1), 0)).isEqualTo(1);
    }
  }

  @Test
  void overlappingSetsMergeIntoTheSketchOfTheirUnion() {
    FlajoletMartin sketch = new FlajoletMartin(64, 1000, 1);
    long[] fold = union(sketch, 0, 60);
    sketch.combineAll(fold, union(sketch, 40, 100), 0);
    assertThat(fold).isEqualTo(union(sketch, 0, 100));
  }

  @Test
  void theSeedDecidesTheSketch() {
    assertThat(union(new FlajoletMartin(64, 1000, 1), 0, 10))
        .isEqualTo(union(new FlajoletMartin(64, 1000, 1), 0, 10))
        .isNotEqualTo(union(new FlajoletMartin(64, 1000, 2), 0, 10));
  }

  @Test
  void aFullSketchStillHasAFiniteSize() {
    FlajoletMartin sketch = new FlajoletMartin(64, 1000, 1);
    long[] full = new long[sketch.words()];
    Arrays.fill(full, -1L);
    assertThat(sketch.size(full, 0)).isFinite().isGreaterThan(1000);
  }

  private static long[] union(FlajoletMartin sketch, int from, int to) {
    long[] fold = new long[sketch.words()];
    for (int vertex = from; vertex < to; vertex++) {
      long[] single = new long[1 + sketch.words()];
      sketch.initial(VertexId.of(vertex), single, 1);
      sketch.combineAll(fold, single, 1);
    }
    return fold;
  }
}
