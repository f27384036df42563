package org.graphmine.computations.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The searches of one worker, against trying every subset. */
class SearchesTest {
  private static final Objective DEGREE = new Objective.AverageDegree();
  private static final Objective SURPLUS = new Objective.QuasiClique(1.0 / 3);

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theExactMethodFindsTheOptimumAndPeelingHalfOfIt(int seed) {
    Small small = new Small(seed);
    double optimum = small.optimum(DEGREE);

    assertThat(small.found(DEGREE, Search.EXACT)).isCloseTo(optimum, within(1e-12));
    assertThat(small.found(DEGREE, Search.PEELING)).isBetween(optimum / 2, optimum);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onASmallGraphTheBestOfBothFindsTheOptimalQuasiClique(int seed) {
    Small small = new Small(seed);

    assertThat(small.found(SURPLUS, Search.BEST)).isCloseTo(small.optimum(SURPLUS), within(1e-9));
  }

  @Test
  void aWheelHasItsKnownFigures() {
    SimpleGraph wheel =
        SimpleGraph.of(6, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5, 1, 2, 2, 3, 3, 4, 4, 5, 5, 1);
    Summary group =
        SubgraphStatistics.describe(SURPLUS, wheel, BitSet.valueOf(new long[] {0b111111}));

    assertThat(group.getDouble("edge_density")).isEqualTo(10 / 15.0);
    assertThat(group.getDouble("triangle_density")).isEqualTo(5 / 20.0);
    assertThat(group.getLong("diameter")).isEqualTo(2);
    assertThat(
            SubgraphStatistics.describe(SURPLUS, wheel, BitSet.valueOf(new long[] {0b1010}))
                .getBoolean("connected"))
        .isFalse();
  }

  /** A random graph as bit masks. Every third one has a pinned vertex. */
  private static final class Small {
    private static final int VERTICES = 13;

    private final int[] masks = new int[VERTICES];
    private final BitSet pinned = new BitSet();
    private final SimpleGraph graph;

    Small(int seed) {
      SplittableRandom random = new SplittableRandom(seed);
      double chance = random.nextDouble(0.1, 0.6);
      IntArrayList ends = new IntArrayList();
      for (int vertex = 0; vertex < VERTICES; vertex++) {
        for (int other = 0; other < vertex; other++) {
          if (random.nextDouble() < chance) {
            masks[vertex] |= 1 << other;
            ends.addAll(IntList.of(vertex, other));
          }
        }
      }
      graph = SimpleGraph.of(VERTICES, ends.toIntArray());
      IntStream.range(0, VERTICES)
          .forEach(
              vertex ->
                  Arrays.sort(
                      graph.neighbours(), graph.starts()[vertex], graph.starts()[vertex + 1]));
      pinned.set(seed % VERTICES, seed % 3 == 0);
    }

    double optimum(Objective objective) {
      return IntStream.range(1, 1 << VERTICES)
          .mapToDouble(set -> value(objective, set))
          .max()
          .orElseThrow();
    }

    double found(Objective objective, Search search) {
      GatheredSubgraph whole =
          new GatheredSubgraph(graph, new long[VERTICES], pinned, new double[VERTICES]);
      return value(
          objective,
          (int) whole.search(new Dense(objective, search, 1, List.of(), 1000), 1).toLongArray()[0]);
    }

    private double value(Objective objective, int set) {
      if (pinned.stream().anyMatch(vertex -> (set >> vertex & 1) == 0)) {
        return Double.NEGATIVE_INFINITY;
      }
      int edges =
          IntStream.range(0, VERTICES)
              .map(vertex -> (set >> vertex & 1) * Integer.bitCount(masks[vertex] & set))
              .sum();
      return objective.value(Integer.bitCount(set), edges);
    }
  }
}
