package org.graphmine.engine.aggregate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DegreeProfileTest {
  @Test
  void sharesMeetInTheHistogramsBins() {
    DegreeProfile left = DegreeProfile.of(new long[] {128, 1}, new long[] {2, 7});
    DegreeProfile right = DegreeProfile.of(new long[] {135, 136}, new long[] {5, 0});
    assertThat(left.merge(right).toSummary())
        .containsExactly(
            List.of(1L, 1L, 1L, 7.0, 7L, 7L),
            List.of(128L, 135L, 2L, 3.5, 2L, 5L),
            List.of(136L, 143L, 1L, 0.0, 0L, 0L));
  }
}
