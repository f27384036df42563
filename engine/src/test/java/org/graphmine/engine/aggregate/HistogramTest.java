package org.graphmine.engine.aggregate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HistogramTest {
  private final long[] values =
      new Random(8).doubles(5000, 0, 60).mapToLong(log -> (long) Math.pow(2, log)).toArray();

  @Test
  void valuesBelow128HaveABinEach() {
    assertThat(Histogram.of(new long[] {127, 0, 3, 3, 128, 135, 136}).toSummary())
        .containsExactly(
            List.of(0L, 0L, 1L),
            List.of(3L, 3L, 2L),
            List.of(127L, 127L, 1L),
            List.of(128L, 135L, 2L),
            List.of(136L, 143L, 1L));
  }

  @Test
  void everyBinIsNarrowAndCountsExactlyTheValuesInItsRange() {
    Histogram histogram = Histogram.of(values);
    assertThat(histogram.count()).isEqualTo(values.length);
    assertThat(histogram.max()).isEqualTo(Arrays.stream(values).max().orElseThrow());
    assertThat(histogram.toSummary().stream().mapToLong(bin -> bin.get(2)).sum())
        .isEqualTo(values.length);
    for (List<Long> bin : histogram.toSummary()) {
      assertThat(bin.get(1) - bin.get(0)).isLessThanOrEqualTo(bin.get(0) / 16);
      assertThat(bin.get(2))
          .isEqualTo(
              Arrays.stream(values)
                  .filter(value -> value >= bin.get(0) && value <= bin.get(1))
                  .count());
    }
  }

  @Test
  void mergedSharesEqualTheWhole() {
    Histogram small = Histogram.of(Arrays.stream(values).filter(value -> value < 1000).toArray());
    Histogram large = Histogram.of(Arrays.stream(values).filter(value -> value >= 1000).toArray());
    Histogram merged = small.merge(large).merge(new Histogram());
    assertThat(merged.toSummary()).isEqualTo(Histogram.of(values).toSummary());
    assertThat(merged.max()).isEqualTo(Histogram.of(values).max());
  }
}
