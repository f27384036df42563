package org.graphmine.engine.gimv;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReachHistoryTest {
  @Test
  void exactlyNinetyPercentIsEnough() {
    assertThat(ReachHistory.ITSELF.grownTo(9, 1).grownTo(10, 2).radius()).isEqualTo(1);
    assertThat(ReachHistory.ITSELF.grownTo(9, 1).grownTo(11, 2).radius()).isEqualTo(2);
  }

  @Test
  void theRadiusIsWhatTheWholeHistoryGives() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      long[] sizes = new long[1 + random.nextInt(60)];
      sizes[0] = 1;
      ReachHistory reach = ReachHistory.ITSELF;
      for (int hop = 1; hop < sizes.length; hop++) {
        sizes[hop] = sizes[hop - 1] + random.nextInt(1 << random.nextInt(8));
        reach = sizes[hop] > sizes[hop - 1] ? reach.grownTo(sizes[hop], hop) : reach;
      }
      long last = sizes[sizes.length - 1];
      assertThat(reach.radius())
          .isEqualTo(
              IntStream.range(0, sizes.length).filter(h -> 10 * sizes[h] < 9 * last).count());
    }
  }
}
