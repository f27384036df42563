package org.graphmine.computations.neighbourhood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphmine.computations.neighbourhood.Diameter.Method;
import org.graphmine.formats.VertexId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountingSketchTest {
  private static final int SEEDS = 200;

  @ParameterizedTest(name = "{0}, {1} registers, {2} vertices")
  @CsvSource({
    "FM, 16, 1000", "FM, 64, 2", "FM, 64, 10", "FM, 64, 3000", "FM, 256, 1000",
    "HLL, 16, 1000", "HLL, 128, 2", "HLL, 128, 10", "HLL, 128, 300", "HLL, 128, 10000",
    "HLL, 1024, 3000"
  })
  void theErrorOverManySeedsIsWithinWhatTheoryGives(Method kind, int registers, int size) {
    double sum = 0;
    double squares = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      CountingSketch sketch = sketch(kind, registers, seed);
      double error = size(sketch, union(sketch, 0, size)) / size - 1;
      sum += error;
      squares += error * error;
    }
    double theory = sketch(kind, registers, 0).standardError();
    assertThat(Math.sqrt(squares / SEEDS)).as("root mean square").isLessThan(1.2 * theory);
    // Three standard errors of the mean, and the bias of exponentiating a noisy logarithm.
    assertThat(sum / SEEDS)
        .as("bias")
        .isCloseTo(0, within(3 * theory / Math.sqrt(SEEDS) + theory * theory / 2));
  }

  @ParameterizedTest
  @CsvSource({"FM, 16", "FM, 1024", "HLL, 32", "HLL, 1024"})
  void aLoneVertexCountsOne(Method kind, int registers) {
    CountingSketch sketch = sketch(kind, registers, 1);
    for (int vertex = 0; vertex < 100; vertex++) {
      assertThat(size(sketch, union(sketch, vertex, vertex + 1))).isCloseTo(1, within(0.01));
    }
  }

  @ParameterizedTest
  @CsvSource({"FM, 16", "FM, 64", "HLL, 16", "HLL, 256"})
  void overlappingSetsMergeIntoTheSketchOfTheirUnion(Method kind, int registers) {
    CountingSketch sketch = sketch(kind, registers, 1);
    long[] fold = union(sketch, 0, 6000);
    sketch.combineAll(fold, union(sketch, 4000, 10_000), new int[] {0}, 1);
    assertThat(fold).isEqualTo(union(sketch, 0, 10_000));
  }

  @Test
  void aHyperLogLogRegisterTakesTheLargerOfAnyTwoValues() {
    for (int value = 0; value < 32; value++) {
      int left = value;
      long[] fold = planes(IntStream.range(0, 32).map(right -> left).toArray());
      new HyperLogLog(32, 1)
          .combineAll(fold, planes(IntStream.range(0, 32).toArray()), new int[] {0}, 1);
      assertThat(fold)
          .isEqualTo(planes(IntStream.range(0, 32).map(right -> Math.max(left, right)).toArray()));
    }
  }

  @ParameterizedTest
  @CsvSource({"FM", "HLL"})
  void theSeedDecidesTheSketch(Method kind) {
    assertThat(union(sketch(kind, 64, 1), 0, 10))
        .isEqualTo(union(sketch(kind, 64, 1), 0, 10))
        .isNotEqualTo(union(sketch(kind, 64, 2), 0, 10));
  }

  @ParameterizedTest
  @CsvSource({"FM", "HLL"})
  void aFullSketchStillHasAFiniteSize(Method kind) {
    CountingSketch sketch = sketch(kind, 64, 1);
    long[] full = new long[sketch.words()];
    Arrays.fill(full, -1L);
    assertThat(size(sketch, full)).isFinite().isGreaterThan(10_000);
  }

  private static CountingSketch sketch(Method kind, int registers, long seed) {
    return kind == Method.FM
        ? new FlajoletMartin(registers, 10_000, seed)
        : new HyperLogLog(registers, seed);
  }

  private static long[] planes(int[] values) {
    long[] planes = new long[5];
    for (int register = 0; register < values.length; register++) {
      for (int plane = 0; plane < planes.length; plane++) {
        planes[plane] |= ((values[register] >> plane) & 1L) << register;
      }
    }
    return planes;
  }

  private static double size(CountingSketch sketch, long[] words) {
    return sketch.newMeter().add(words, 0, words);
  }

  private static long[] union(CountingSketch sketch, int from, int to) {
    long[] singles = new long[to * sketch.words()];
    int[] slots = IntStream.range(from, to).toArray();
    for (int slot : slots) {
      sketch.initial(VertexId.of(slot), singles, slot * sketch.words());
    }
    long[] fold = new long[sketch.words()];
    sketch.combineAll(fold, singles, slots, slots.length);
    return fold;
  }
}
