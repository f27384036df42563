package org.graphmine.partitioners.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NeighbourCountsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 50})
  void agreesWithAMapAfterEveryRecountAndWeightedEdge(int parts) {
    Random random = new Random(parts);
    int[] partOf = random.ints(100, NeighbourCounts.UNPLACED, parts).toArray();
    NeighbourCounts counts = new NeighbourCounts(parts);
    for (int round = 0; round < 50; round++) {
      int[] neighbours = random.ints(40, 0, 100).toArray();
      int to = random.nextInt(5, 41);
      int label = random.nextInt(parts);
      counts.recount(neighbours, 5, to, partOf);
      counts.add(label, 7);

      Map<Integer, Integer> expected = new LinkedHashMap<>();
      Arrays.stream(neighbours, 5, to)
          .forEach(other -> expected.merge(partOf[other], 1, Integer::sum));
      expected.remove(NeighbourCounts.UNPLACED);
      expected.merge(label, 7, Integer::sum);
      assertThat(IntStream.range(0, counts.size()).map(counts::label))
          .containsExactlyElementsOf(expected.keySet());
      for (int part = 0; part < parts; part++) {
        assertThat(counts.count(part)).isEqualTo(expected.getOrDefault(part, 0));
      }
    }
  }
}
