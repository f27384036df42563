package org.graphmine.partitioners.streaming;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.Quality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamPartitionerTest {
  private static SimpleGraph random(int vertices, int arcs, long seed) {
    return SimpleGraph.of(vertices, new Random(seed).ints(2L * arcs, 0, vertices).toArray());
  }

  private static int[] neighbours(SimpleGraph graph, int vertex) {
    return Arrays.copyOfRange(
        graph.neighbours(), graph.starts()[vertex], graph.starts()[vertex + 1]);
  }

  private interface Formula {
    double score(int neighbours, int triangles, int size);
  }

  /** The definition, word for word: every part is scored from scratch for every vertex. */
  private static int[] plainly(SimpleGraph graph, int parts, Formula formula) {
    int[] partOf = new int[graph.vertices()];
    List<List<Integer>> members =
        IntStream.range(0, parts).<List<Integer>>mapToObj(part -> new ArrayList<>()).toList();
    for (int vertex = 0; vertex < partOf.length; vertex++) {
      int[] around = neighbours(graph, vertex);
      double[] scores = new double[parts];
      for (int part = 0; part < parts; part++) {
        List<Integer> inside =
            Arrays.stream(around).boxed().filter(members.get(part)::contains).toList();
        long ends =
            inside.stream()
                .flatMap(each -> Arrays.stream(neighbours(graph, each)).boxed())
                .filter(inside::contains)
                .count();
        scores[part] = formula.score(inside.size(), (int) ends / 2, members.get(part).size());
      }
      Predicate<Integer> hasRoom =
          part -> members.get(part).size() + 1 <= 1.1 * partOf.length / parts;
      partOf[vertex] =
          IntStream.range(0, parts)
              .boxed()
              .filter(hasRoom)
              .min(
                  Comparator.<Integer>comparingDouble(part -> 0.0 - scores[part])
                      .thenComparing(part -> members.get(part).size()))
              .orElseThrow();
      members.get(partOf[vertex]).add(vertex);
    }
    return partOf;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.25, 1.5, 2.5})
  void fennelFollowsItsFormula(double gamma) {
    SimpleGraph graph = random(150, 900, 1);
    double alpha = graph.edges() * Math.pow(7, gamma - 1) / Math.pow(150, gamma);
    assertThat(Fennel.of(Order.FILE, 1, gamma, null).partition(graph, Goal.of(7), 1))
        .isEqualTo(
            plainly(graph, 7, (d, t, size) -> d - alpha * gamma * Math.pow(size, gamma - 1)));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HASH")
  void rivalsFollowTheirFormulas(Rival rival) {
    SimpleGraph graph = random(160, 2500, 2);
    Formula formula =
        (d, t, size) ->
            switch (rival) {
              case GREEDY -> d;
              case LDG -> d * (1 - size / 32.0);
              case EXP_GREEDY -> d * (1 - Math.exp(size - 32));
              case TRIANGLES -> t;
              case LINEAR_TRIANGLES -> t * (1 - size / 32.0);
              case EXP_TRIANGLES -> t * (1 - Math.exp(size - 32));
              case NON_NEIGHBOURS -> d - size;
              case BALANCED, HASH -> -size;
            };
    assertThat(rival.of(Order.FILE, 1).partition(graph, Goal.of(5), 1))
        .isEqualTo(plainly(graph, 5, formula));
  }

  @ParameterizedTest
  @EnumSource
  void noPartIsEmptyOrAboveTheCap(Order order) {
    Random random = new Random(3);
    for (int round = 0; round < 40; round++) {
      int vertices = 1 + random.nextInt(40);
      SimpleGraph graph = random(vertices, random.nextInt(3 * vertices), round);
      Goal goal =
          new Goal(1 + random.nextInt(vertices), Balance.VERTICES, 1 + random.nextInt(3) * 1.5);
      List<StreamPartitioner> methods = new ArrayList<>(List.of(Fennel.of(order, 1 + round % 3)));
      Arrays.stream(Rival.values()).forEach(rival -> methods.add(rival.of(order, 2)));
      for (StreamPartitioner method : methods) {
        long[] sizes = new long[goal.parts()];
        Arrays.stream(method.partition(graph, goal, round)).forEach(part -> sizes[part]++);
        assertThat(Arrays.stream(sizes))
            .allSatisfy(size -> assertThat(size).isBetween(1L, goal.cap(vertices, graph.edges())));
      }
    }
  }

  @Test
  void edgeBalanceEvensOutTheDegrees() {
    int[] skewed = new Random(4).doubles(20_000).mapToInt(x -> (int) (1000 * x * x * x)).toArray();
    SimpleGraph graph = SimpleGraph.of(1200, skewed);
    StreamPartitioner fennel = Fennel.of(Order.DEGREE, 3);
    assertThat(Quality.of(graph, fennel.partition(graph, Goal.of(8), 1), 8).maxEdgeLoad())
        .isGreaterThan(1.5);
    assertThat(
            Quality.of(graph, fennel.partition(graph, new Goal(8, Balance.EDGES, 1.1), 1), 8)
                .maxEdgeLoad())
        .isLessThanOrEqualTo(1.1);
  }

  @ParameterizedTest
  @EnumSource
  void restreamingCutsLessAndRepeatsItself(Order order) {
    SimpleGraph graph = random(500, 1500, 5);
    int[] once = Fennel.of(order, 1).partition(graph, Goal.of(4), 1);
    int[] often = Fennel.of(order, 10).partition(graph, Goal.of(4), 1);
    assertThat(Quality.of(graph, often, 4).cutEdges())
        .isLessThan(Quality.of(graph, once, 4).cutEdges());
    assertThat(Fennel.of(order, 10).partition(graph, Goal.of(4), 1)).isEqualTo(often);
  }

  @Test
  void costsKeepEdgesWithinARack() {
    SimpleGraph graph = random(600, 2000, 6);
    CutCosts racks =
        new CutCosts(new double[][] {{0, 1, 9, 9}, {1, 0, 9, 9}, {9, 9, 0, 1}, {9, 9, 1, 0}});
    int[] blind = Fennel.of(Order.RANDOM, 5).partition(graph, Goal.of(4), 1);
    int[] aware = Fennel.of(Order.RANDOM, 5, 1.5, racks).partition(graph, Goal.of(4), 1);
    assertThat(betweenRacks(graph, aware)).isLessThan(0.9 * betweenRacks(graph, blind));
  }

  private static double betweenRacks(SimpleGraph graph, int[] partOf) {
    return Quality.of(graph, Arrays.stream(partOf).map(part -> part / 2).toArray(), 2)
        .cutFraction();
  }

  @Test
  void searchesAndDegreesOrderATree() {
    SimpleGraph spider = SimpleGraph.of(7, 0, 1, 1, 2, 0, 3, 3, 4, 0, 5, 5, 6);
    assertThat(sequence(spider, Order.DEGREE, 1).stream().map(spider::degree))
        .containsExactly(3, 2, 2, 2, 1, 1, 1);
    long fromHub =
        IntStream.range(0, 100)
            .filter(seed -> sequence(spider, Order.RANDOM, seed).get(0) == 0)
            .findFirst()
            .orElseThrow();
    assertThat(sequence(spider, Order.BFS, fromHub).stream().map(spider::degree))
        .containsExactly(3, 2, 2, 2, 1, 1, 1);
    assertThat(sequence(spider, Order.DFS, fromHub).stream().map(spider::degree))
        .containsExactly(3, 2, 1, 2, 1, 2, 1);
  }

  private static List<Integer> sequence(SimpleGraph graph, Order order, long seed) {
    List<Integer> sequence = new ArrayList<>();
    new GraphStream(graph, order, seed).forEach((vertex, row, from, to) -> sequence.add(vertex));
    return sequence;
  }
}
