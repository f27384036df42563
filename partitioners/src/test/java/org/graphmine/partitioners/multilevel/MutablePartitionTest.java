package org.graphmine.partitioners.multilevel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Quality;
import org.graphmine.partitioners.multilevel.MutablePartition.Move;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MutablePartitionTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 9, 40})
  void gainsOnACoarseGraphAreThoseOfTheInput(int parts) {
    Random random = new Random(parts);
    SimpleGraph input = Graphs.skewed(300, 900, random);
    WeightedGraph fine = WeightedGraph.of(input, Balance.VERTICES);
    Contraction first = contract(fine, 2, random);
    Contraction step = first.then(contract(first.coarse, 4, random));
    int clusters = step.coarse.vertices();
    assertThat(clusters).isLessThan(200);
    MutablePartition partition =
        new MutablePartition(step.coarse, parts, 300, random.ints(clusters, 0, parts).toArray());

    for (int vertex : random.ints(200, 0, clusters).toArray()) {
      long before = partition.cut();
      Move move = partition.bestMove(vertex, Long.MAX_VALUE);
      if (move.target() != partition.partOf(vertex)) {
        partition.move(vertex, move.target());
        int[] partOf = step.toFine(partition.snapshot().partOf());
        assertThat(Quality.of(input, partOf, parts).cutEdges())
            .isEqualTo(partition.cut())
            .isEqualTo(before - move.gain());
      }
    }
  }

  private static Contraction contract(WeightedGraph graph, int cap, Random random) {
    return Contraction.of(graph, Clustering.of(graph, new int[graph.vertices()], cap, random));
  }
}
