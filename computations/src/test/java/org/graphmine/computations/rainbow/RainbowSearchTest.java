package org.graphmine.computations.rainbow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphmine.formats.read.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RainbowSearchTest {
  private static final long PLENTY = 1_000_000_000;

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aColouringThatIsCalledVerifiedIsRainbowConnected(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int vertices = random.nextInt(2, 13);
    SimpleGraph graph = treeWithExtras(vertices, random.nextInt(2 * vertices), random);
    RainbowSearch.Found found = RainbowSearch.colour(graph, PLENTY, seed);

    assertThat(found.pairsChecked()).isEqualTo(vertices * (vertices - 1) / 2);
    assertThat(colours(found)).isBetween(found.lowerBound(), vertices - 1);
    for (int source = 0; source < vertices; source++) {
      assertThat(reached(graph, found.colours(), source, 0, 0)).isEqualTo((1 << vertices) - 1);
    }
  }

  /** The vertices at the end of any rainbow path, by trying all. */
  private static int reached(SimpleGraph graph, int[] colours, int vertex, int visited, int used) {
    int reached = 1 << vertex;
    for (int arc = graph.starts()[vertex]; arc < graph.starts()[vertex + 1]; arc++) {
      int other = graph.neighbours()[arc];
      if ((visited >> other & 1) == 0 && (used >> colours[arc] & 1) == 0) {
        reached |= reached(graph, colours, other, visited | 1 << vertex, used | 1 << colours[arc]);
      }
    }
    return reached;
  }

  @Test
  void aTreeNeedsAColourForEachEdgeAndACliqueOne() {
    RainbowSearch.Found tree =
        RainbowSearch.colour(treeWithExtras(40, 0, new SplittableRandom(1)), PLENTY, 1);
    SimpleGraph clique =
        SimpleGraph.of(
            9, IntStream.range(0, 81).flatMap(pair -> IntStream.of(pair / 9, pair % 9)).toArray());

    assertThat(List.of(colours(tree), tree.lowerBound())).containsOnly(39);
    assertThat(colours(RainbowSearch.colour(clique, PLENTY, 1))).isOne();
  }

  @Test
  void aRandomGraphNeedsFewColoursAndASampleIsCountedAsOne() {
    SimpleGraph graph = treeWithExtras(500, 1500, new SplittableRandom(2));
    RainbowSearch.Found all = RainbowSearch.colour(graph, PLENTY, 1);
    RainbowSearch.Found sample = RainbowSearch.colour(graph, graph.edges(), 1);

    assertThat(colours(all)).isLessThanOrEqualTo(3 * all.lowerBound());
    assertThat(sample.pairsChecked()).isEqualTo(499 + 498);
  }

  private static int colours(RainbowSearch.Found found) {
    return (int) Arrays.stream(found.colours()).distinct().count();
  }

  private static SimpleGraph treeWithExtras(int vertices, int extras, SplittableRandom random) {
    IntStream tree =
        IntStream.range(1, vertices)
            .flatMap(vertex -> IntStream.of(vertex, random.nextInt(vertex)));
    return SimpleGraph.of(
        vertices,
        IntStream.concat(Arrays.stream(tree.toArray()), random.ints(2L * extras, 0, vertices))
            .toArray());
  }
}
