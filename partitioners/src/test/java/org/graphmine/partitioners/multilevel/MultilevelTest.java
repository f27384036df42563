package org.graphmine.partitioners.multilevel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Quality;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MultilevelTest {
  static Stream<Named<SimpleGraph>> awkwardGraphs() {
    return Stream.of(
        Named.of("no edges", SimpleGraph.of(200)),
        Named.of("one edge among isolated vertices", SimpleGraph.of(301, 0, 1)),
        Named.of("many components", SimpleGraph.of(300, IntStream.range(0, 300).toArray())),
        Named.of("star", Graphs.star(301)),
        Named.of("cliques", Graphs.ringOfCliques(3, 11)),
        Named.of("hubs", Graphs.skewed(401, 900, new Random(1))));
  }

  @ParameterizedTest
  @MethodSource("awkwardGraphs")
  void noPartIsEmptyOrAboveTheCap(SimpleGraph graph) {
    int vertices = graph.vertices();
    for (int parts : new int[] {1, 2, 7, vertices - 1, vertices}) {
      for (double slack : new double[] {1, 1.1, 1000}) {
        Goal goal = new Goal(parts, Balance.VERTICES, slack);
        long cap = goal.cap(vertices, graph.edges());
        assertThat(loads(graph, partition(graph, goal), parts, Balance.VERTICES))
            .as("%s", goal)
            .allMatch(load -> load >= 1 && load <= cap);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("awkwardGraphs")
  void edgeBalanceIsMissedByLessThanOneVertex(SimpleGraph graph) {
    int heaviest = IntStream.range(0, graph.vertices()).map(graph::degree).max().orElseThrow();
    for (int parts : new int[] {2, 7, graph.vertices()}) {
      Goal goal = new Goal(parts, Balance.EDGES, 1);
      long cap = goal.cap(graph.vertices(), graph.edges());
      int[] partOf = partition(graph, goal);
      assertThat(loads(graph, partOf, parts, Balance.VERTICES)).allMatch(size -> size >= 1);
      assertThat(loads(graph, partOf, parts, Balance.EDGES))
          .allMatch(load -> load <= cap || load < cap + heaviest);
    }
  }

  @Test
  void edgeBalanceKeepsTheCapWhenEveryVertexFits() {
    SimpleGraph graph = Graphs.skewed(2000, 6000, new Random(2));
    Goal goal = new Goal(8, Balance.EDGES, 1.02);
    long cap = goal.cap(graph.vertices(), graph.edges());
    assertThat(loads(graph, partition(graph, goal), 8, Balance.EDGES))
        .allMatch(load -> load <= cap);
  }

  @Test
  void aRingOfCliquesIsCutOnlyBetweenCliques() {
    assertThat(cut(Graphs.ringOfCliques(64, 8), new Goal(4, Balance.VERTICES, 1))).isEqualTo(4);
  }

  @Test
  void aStarKeepsAsManyLeavesAsFit() {
    assertThat(cut(Graphs.star(1000), Goal.of(4))).isEqualTo(1000 - 275);
  }

  @Test
  void aGridIsCutNearlyAsWellAsByTwoStraightLines() {
    assertThat(cut(Graphs.grid(40), Goal.of(4))).isLessThanOrEqualTo(88);
  }

  @Test
  void theSeedDecidesTheAnswer() {
    SimpleGraph graph = Graphs.skewed(500, 2000, new Random(3));
    assertThat(new Multilevel().partition(graph, Goal.of(4), 5))
        .isEqualTo(new Multilevel().partition(graph, Goal.of(4), 5))
        .isNotEqualTo(new Multilevel().partition(graph, Goal.of(4), 6));
  }

  @Test
  void morePartsThanVerticesAreRefused() {
    assertThatThrownBy(() -> partition(Graphs.star(3), Goal.of(4)))
        .isInstanceOf(BadInputException.class);
  }

  private static int[] partition(SimpleGraph graph, Goal goal) {
    return new Multilevel().partition(graph, goal, 1);
  }

  private static long cut(SimpleGraph graph, Goal goal) {
    return Quality.of(graph, partition(graph, goal), goal.parts()).cutEdges();
  }

  private static Stream<Integer> loads(SimpleGraph graph, int[] partOf, int parts, Balance by) {
    int[] loads = new int[parts];
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      loads[partOf[vertex]] += by.weight(graph.degree(vertex));
    }
    return IntStream.of(loads).boxed();
  }
}
