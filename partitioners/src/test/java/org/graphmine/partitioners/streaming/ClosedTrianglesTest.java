package org.graphmine.partitioners.streaming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.partitioners.scoring.NeighbourCounts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ClosedTrianglesTest {
  private static final int PARTS = 3;

  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void countsTheEdgesAmongTheNeighboursInEachPart(int seed) {
    Random random = new Random(seed);
    int vertices = random.nextInt(1, 40);
    int[] ends = random.ints(2L * random.nextInt(12 * vertices), 0, vertices).toArray();
    boolean[][] adjacent = new boolean[vertices][vertices];
    for (int at = 0; at < ends.length; at++) {
      adjacent[ends[at]][ends[at ^ 1]] = ends[at] != ends[at ^ 1];
    }
    SimpleGraph graph = SimpleGraph.of(vertices, ends);
    int[] partOf = random.ints(vertices, NeighbourCounts.UNPLACED, PARTS).toArray();
    NeighbourCounts neighbours = new NeighbourCounts(PARTS);
    ClosedTriangles triangles = new ClosedTriangles(graph, partOf, PARTS, neighbours);

    for (int vertex = 0; vertex < vertices; vertex++) {
      neighbours.recount(
          graph.neighbours(), graph.starts()[vertex], graph.starts()[vertex + 1], partOf);
      triangles.count(vertex);
      assertThat(IntStream.range(0, PARTS).mapToLong(triangles::in).toArray())
          .isEqualTo(byTestingAllPairs(adjacent, vertex, partOf));
      partOf[vertex] = random.nextInt(PARTS);
    }
  }

  private static long[] byTestingAllPairs(boolean[][] adjacent, int vertex, int[] partOf) {
    long[] counts = new long[PARTS];
    for (int u = 0; u < partOf.length; u++) {
      for (int w = 0; w < u; w++) {
        boolean triangle = adjacent[vertex][u] && adjacent[vertex][w] && adjacent[u][w];
        if (triangle && partOf[u] == partOf[w] && partOf[u] != NeighbourCounts.UNPLACED) {
          counts[partOf[u]]++;
        }
      }
    }
    return counts;
  }
}
