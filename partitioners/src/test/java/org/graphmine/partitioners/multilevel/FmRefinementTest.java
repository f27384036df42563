package org.graphmine.partitioners.multilevel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Quality;
import org.junit.jupiter.api.Test;

class FmRefinementTest {
  /** No single move lowers this cut: the step has to be moved along the whole boundary. */
  @Test
  void aStepInTheBoundaryOfAGridIsStraightened() {
    int side = 20;
    int[] start =
        IntStream.range(0, side * side)
            .map(vertex -> vertex < side * side / 2 + side / 2 ? 0 : 1)
            .toArray();
    MutablePartition partition = partition(Graphs.grid(side), 2, 220, start);
    assertThat(partition.cut()).isEqualTo(side + 1);

    FmRefinement.run(partition, new Random(1));

    assertThat(partition.cut()).isEqualTo(side);
  }

  @Test
  void theCutNeverGrowsAndEveryPartStaysWithinItsBounds() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      int parts = 2 + random.nextInt(9);
      SimpleGraph graph = Graphs.skewed(10 * parts, 30 * parts, random);
      int[] start = IntStream.range(0, graph.vertices()).map(vertex -> vertex % parts).toArray();
      int cap = 10 + random.nextInt(100);
      MutablePartition partition = partition(graph, parts, cap, start);

      FmRefinement.run(partition, random);

      assertThat(Quality.of(graph, partition.snapshot().partOf(), parts).cutEdges())
          .isEqualTo(partition.cut())
          .isLessThanOrEqualTo(Quality.of(graph, start, parts).cutEdges());
      assertThat(IntStream.range(0, parts).map(partition::load))
          .allMatch(load -> load >= 1 && load <= cap);
    }
  }

  private static MutablePartition partition(SimpleGraph graph, int parts, long cap, int[] start) {
    return new MutablePartition(WeightedGraph.of(graph, Balance.VERTICES), parts, cap, start);
  }
}
