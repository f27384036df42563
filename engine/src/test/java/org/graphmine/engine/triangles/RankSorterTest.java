package org.graphmine.engine.triangles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankSorterTest {
  @ParameterizedTest
  @ValueSource(ints = {300, 65_536, 100_000, 10_000_000})
  void sortsARangeAsTheLibraryDoes(int ranks) {
    Random random = new Random(ranks);
    RankSorter sorter = new RankSorter(ranks);
    for (int length = 2; length < 200; length++) {
      int[] list = random.ints(0, ranks).distinct().limit(length).toArray();
      int[] expected = list.clone();
      Arrays.sort(expected, 1, length - 1);

      sorter.sort(list, 1, length - 1);

      assertThat(list).isEqualTo(expected);
    }
  }
}
