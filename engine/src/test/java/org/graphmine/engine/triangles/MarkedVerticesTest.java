package org.graphmine.engine.triangles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.formats.read.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MarkedVerticesTest {
  static IntStream seeds() {
    return IntStream.range(0, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void countsAsManyTrianglesAsTestingEveryTriple(int seed) {
    Random random = new Random(seed);
    int vertices = random.nextInt(1, 40);
    int[] ends = random.ints(2L * random.nextInt(12 * vertices), 0, vertices).toArray();
    boolean[][] adjacent = new boolean[vertices][vertices];
    for (int at = 0; at < ends.length; at++) {
      adjacent[ends[at]][ends[at ^ 1]] = ends[at] != ends[at ^ 1];
    }
    long expected = 0;
    for (int u = 0; u < vertices; u++) {
      for (int v = 0; v < u; v++) {
        for (int w = 0; w < v; w++) {
          expected += adjacent[u][v] && adjacent[v][w] && adjacent[u][w] ? 1 : 0;
        }
      }
    }

    assertThat(MarkedVertices.countTriangles(SimpleGraph.of(vertices, ends))).isEqualTo(expected);
  }

  @Test
  void aGraphWithoutVerticesHasNoTriangles() {
    assertThat(MarkedVertices.countTriangles(SimpleGraph.of(0))).isZero();
  }
}
