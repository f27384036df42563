package org.graphmine.computations.communities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphmine.formats.ReadOptions;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;
import org.jgrapht.Graphs;
import org.jgrapht.alg.clustering.UndirectedModularityMeasurer;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CommunitiesTest {
  private static final String MODULARITY = "communities.modularity";

  /** Checks the labels, the connectedness and the summary against JGraphT. */
  private static void assertValid(TestGraph graph, TestResult result) {
    Map<String, String> labels = result.column("community");
    Map<String, Set<String>> members =
        labels.keySet().stream().collect(Collectors.groupingBy(labels::get, Collectors.toSet()));
    Graph<String, DefaultEdge> simple = graph.simple();
    members.forEach(
        (label, vertices) -> {
          assertThat(label).isEqualTo(Collections.min(vertices, graph.idOrder()));
          assertThat(GraphTests.isConnected(new AsSubgraph<>(simple, vertices))).isTrue();
        });
    assertThat(result.count("communities.count")).isEqualTo(members.size());
    double expected =
        simple.edgeSet().isEmpty()
            ? 0
            : new UndirectedModularityMeasurer<>(simple).modularity(List.copyOf(members.values()));
    assertThat(result.real(MODULARITY)).isCloseTo(expected, within(1e-9));
  }

  /** Cliques of five, each joined to the next by one edge. */
  private static TestGraph ringOfCliques(int cliques) {
    TestGraph graph = TestGraph.undirected();
    for (int clique = 0; clique < cliques; clique++) {
      graph
          .clique("c" + clique + "v", 5)
          .arcs("c" + clique + "v0 c" + (clique + 1) % cliques + "v1");
    }
    return graph;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void communitiesAreConnectedAndTheSameHoweverTheyRun(TestGraph graph) throws IOException {
    InProcessJob job = InProcessJob.of(graph, new Communities());
    TestResult result = job.run(Parallelism.SEQUENTIAL);
    assertValid(graph, result);
    job.run(new Parallelism(3, 2)).assertSameAnswerAs(result, "gathered");
  }

  @Test
  void aRingOfCliquesFallsIntoItsCliques() throws IOException {
    TestResult result =
        InProcessJob.of(ringOfCliques(6), new Communities()).run(Parallelism.SEQUENTIAL);
    assertThat(result.real(MODULARITY)).isCloseTo(10.0 / 11 - 1.0 / 6, within(1e-12));
    JsonNode first = result.at("communities.largest").get(0);
    assertThat(first.get("edges_inside").asInt()).isEqualTo(10);
    assertThat(first.get("edges_leaving").asInt()).isEqualTo(2);
    assertThat(first.get("top_vertices").get(0).asText()).isEqualTo("c0v0");
    assertThat(result.at("communities.connections").size()).isEqualTo(6);
  }

  @Test
  void theResolutionSetsTheSizes() throws IOException {
    for (Map.Entry<Double, Integer> count : Map.of(0.001, 1, 100.0, 30).entrySet()) {
      InProcessJob job = InProcessJob.of(ringOfCliques(6), new Communities(count.getKey()));
      assertThat(job.run(Parallelism.SEQUENTIAL).count("communities.count"))
          .isEqualTo(count.getValue().longValue());
    }
  }

  @Test
  void oppositeArcsAddTheirWeights() throws IOException {
    List<String> arcs = List.of("a b 3", "b a 3", "b c 4", "c d 6", "d a 4", "d e 0", "a a 9");
    TestResult result =
        InProcessJob.of(arcs, new ReadOptions().weighted(true), new Communities())
            .runWithEveryParallelism();
    assertThat(result.column("community"))
        .isEqualTo(Map.of("a", "a", "b", "a", "c", "c", "d", "c", "e", "e"));
    assertThat(result.real(MODULARITY)).isCloseTo(12.0 / 20 - 0.5, within(1e-12));
  }

  @Test
  void blocksContractAGraphThatIsTooLargeToGather() throws IOException {
    TestGraph graph = ringOfCliques(8).skewed("s", 60, 150).lone("z");
    double best =
        InProcessJob.of(graph, new Communities()).run(Parallelism.SEQUENTIAL).real(MODULARITY);
    for (long gatheredEdges : new long[] {0, 150}) {
      TestResult result =
          InProcessJob.of(graph, new Communities(1, gatheredEdges)).run(new Parallelism(3, 2));
      assertValid(graph, result);
      assertThat(result.count("communities.distributed_levels")).isPositive();
      assertThat(result.real(MODULARITY)).isGreaterThan(best - 0.05);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void labelPropagationFollowsItsDefinition(TestGraph graph) throws IOException {
    Map<String, String> labels = graph.perVertex(vertex -> vertex);
    Graph<String, DefaultEdge> arcs = graph.distinctArcs();
    for (int iteration = 0; iteration < 3; iteration++) {
      Map<String, String> before = labels;
      labels = graph.perVertex(vertex -> mostFrequent(arcs, vertex, before, graph.idOrder()));
    }
    TestResult result = InProcessJob.of(graph, new LabelPropagation(3)).run(new Parallelism(3, 2));
    assertThat(result.column("community")).isEqualTo(labels);
  }

  private static String mostFrequent(
      Graph<String, DefaultEdge> arcs,
      String vertex,
      Map<String, String> labels,
      Comparator<String> order) {
    return Graphs.neighborListOf(arcs, vertex).stream()
        .filter(other -> !other.equals(vertex))
        .collect(Collectors.groupingBy(labels::get, Collectors.counting()))
        .entrySet()
        .stream()
        .max(
            Map.Entry.<String, Long>comparingByValue()
                .thenComparing(Map.Entry::getKey, order.reversed()))
        .map(Map.Entry::getKey)
        .orElse(labels.get(vertex));
  }
}
