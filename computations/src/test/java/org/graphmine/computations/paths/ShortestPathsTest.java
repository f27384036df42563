package org.graphmine.computations.paths;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.graphmine.computations.pagerank.PageRank;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.WeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ShortestPathsTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void hopsAreThoseFromTheNearestSource(TestGraph graph) throws IOException {
    List<String> ids = List.copyOf(graph.simple().vertexSet());
    String first = ids.get(0);
    String second = ids.get(ids.size() / 2);
    Map<String, Double> expected = new HashMap<>(graph.distancesFrom(first));
    graph.distancesFrom(second).forEach((id, hops) -> expected.merge(id, hops, Math::min));

    assertDistances(
        InProcessJob.of(graph, from(first, second, first)).runWithEveryParallelism(), expected);
  }

  /** The graphs of 30 vertices repeat most arcs, and all have weights of 0. */
  @ParameterizedTest(name = "{0} vertices, undirected: {1}")
  @CsvSource({"30, false", "30, true", "500, false", "500, true"})
  void theLeastWeightOfRepeatedArcsCounts(int vertices, boolean undirected) throws IOException {
    Graph<String, DefaultWeightedEdge> graph =
        undirected
            ? new WeightedPseudograph<>(DefaultWeightedEdge.class)
            : new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    List<String> lines = new ArrayList<>();
    Random random = new Random(vertices);
    for (int arc = 0; arc < 1500; arc++) {
      String source = "v" + (arc < 3 ? 0 : random.nextInt(vertices));
      String target = "v" + random.nextInt(vertices);
      double weight = random.nextInt(200) / 10.0;
      Graphs.addEdgeWithVertices(graph, source, target, weight);
      lines.add(source + " " + target + " " + weight);
    }
    SingleSourcePaths<String, DefaultWeightedEdge> oracle =
        new DijkstraShortestPath<>(graph).getPaths("v0");
    Map<String, Double> expected = new HashMap<>();
    graph.vertexSet().forEach(id -> expected.put(id, oracle.getWeight(id)));

    assertDistances(
        InProcessJob.of(lines, weighted().undirected(undirected), from("v0"))
            .runWithEveryParallelism(),
        expected);
  }

  @Test
  void pageRankInTheSameJobStillAddsUpRepeats() throws IOException {
    List<String> lines = List.of("a b 5", "a b 2", "a c 7", "b a 1", "c a 1");

    TestResult result =
        InProcessJob.of(lines, weighted(), from("a"), new PageRank()).run(new Parallelism(2, 1));

    result.assertColumn("distance", Map.of("a", 0, "b", 2, "c", 7));
    assertThat(result.cell("b", "pagerank")).isEqualTo(result.cell("c", "pagerank"));
  }

  @Test
  void aLongChainIsGatheredInsteadOfTakingASuperstepForEachCrossing() throws IOException {
    List<String> lines = new ArrayList<>();
    Map<String, Double> expected = new HashMap<>(Map.of("0", 0.0));
    for (int vertex = 1; vertex < 600; vertex++) {
      lines.add((vertex - 1) + " " + vertex + " 3");
      lines.add((vertex - 1) + " " + vertex + " 0.5");
      expected.put(Integer.toString(vertex), vertex * 0.5);
    }

    TestResult result = InProcessJob.of(lines, weighted(), from("0")).run(new Parallelism(3, 1));

    assertDistances(result, expected);
    assertThat(result.count("run.supersteps"))
        .isLessThan(PathsOnBlock.ROUNDS_BEFORE_GATHERING + 16);
  }

  @Test
  void anUnknownSourceIsRefusedByName() {
    InProcessJob job = InProcessJob.of(TestGraph.directed().arcs("7 8"), from("7", "07"));

    assertThatThrownBy(() -> job.run(new Parallelism(2, 1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the source '07' is not a vertex");
  }

  @Test
  void aSumThatOverflowsIsNotTakenForAMissingPath() {
    InProcessJob job = InProcessJob.of(List.of("a b 1e308", "b c 1e308"), weighted(), from("a"));

    assertThatThrownBy(() -> job.run(Parallelism.SEQUENTIAL))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the path to 'c'");
  }

  private static ShortestPaths from(String... sources) {
    return new ShortestPaths(List.of(sources));
  }

  private static ReadOptions weighted() {
    return new ReadOptions().weighted(true);
  }

  private static void assertDistances(TestResult result, Map<String, Double> expected) {
    List<Double> finite = expected.values().stream().filter(Double::isFinite).sorted().toList();
    result.assertColumn("distance", expected);
    assertThat(result.count("paths.reached")).isEqualTo(finite.size());
    assertThat(result.real("paths.farthest")).isEqualTo(finite.get(finite.size() - 1));
  }
}
