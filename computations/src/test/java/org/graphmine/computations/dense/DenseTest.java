package org.graphmine.computations.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.graphmine.formats.BadInputException;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.jgrapht.Graph;
import org.jgrapht.alg.densesubgraph.GoldbergMaximumDensitySubgraphAlgorithm;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class DenseTest {
  private static final TestGraph CLIQUES = TestGraph.cliquesInNoise();
  private static final Objective QUASI_CLIQUE =
      new Objective.QuasiClique(Objective.QuasiClique.DEFAULT_ALPHA);

  private static InProcessJob byDegree(TestGraph graph, Search search, int gatheredEdges) {
    return InProcessJob.of(
        graph, new Dense(new Objective.AverageDegree(), search, 1, List.of(), gatheredEdges));
  }

  private static InProcessJob containing(String vertex) {
    return InProcessJob.of(
        CLIQUES,
        new Dense(
            new Objective.QuasiClique(0.95),
            Search.BEST,
            1,
            List.of(vertex),
            Dense.DEFAULT_GATHERED_EDGES));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.Parallelism#all")
  void groupsAreFoundThoughNoBlockIsSentTheWholeGraph(Parallelism parallelism) throws IOException {
    TestResult result =
        InProcessJob.of(CLIQUES, new Dense(QUASI_CLIQUE, Search.BEST, 2, List.of(), 1500))
            .run(parallelism);

    assertThat(result.verticesWith("group", 1)).hasSize(25).allMatch(id -> id.startsWith("big"));
    assertThat(result.verticesWith("group", 2)).hasSize(15).allMatch(id -> id.startsWith("small"));
    assertThat(result.at("dense.subgraphs.1.vertices").valueStream().map(JsonNode::asText))
        .containsExactlyInAnyOrderElementsOf(result.verticesWith("group", 2));
    assertThat(result.count("dense.subgraphs.0.searched_edges")).isLessThanOrEqualTo(1500);
    assertThat(result.real("dense.subgraphs.0.triangle_density")).isOne();
    assertThat(result.count("dense.subgraphs.0.diameter")).isOne();
  }

  @ParameterizedTest
  @EnumSource(names = {"PEELING", "LOCAL_SEARCH", "BEST"})
  void theGroupsDoNotDependOnTheBlocksOrThreads(Search search) throws IOException {
    TestGraph graph = TestGraph.menagerie().lone("alone");
    TestResult result =
        InProcessJob.of(graph, new Dense(QUASI_CLIQUE, search, 3, List.of(), 800))
            .runWithEveryParallelism();

    for (int group = 1; group <= 3; group++) {
      Set<String> members = result.verticesWith("group", group);
      String key = "dense.subgraphs." + (group - 1);
      assertThat(result.count(key + ".size")).isEqualTo(members.size());
      assertThat(result.count(key + ".edges"))
          .isEqualTo(new AsSubgraph<>(graph.simple(), members).edgeSet().size());
    }
  }

  @Test
  void theExactMethodFindsTheAverageDegreeThatJGraphTFinds() throws IOException {
    TestGraph graph = TestGraph.directed().skewed("", 120, 600).lone("500");
    Graph<String, DefaultEdge> densest =
        new GoldbergMaximumDensitySubgraphAlgorithm<>(graph.simple(), "source", "sink", 1e-6)
            .calculateDensest();

    TestResult result = byDegree(graph, Search.EXACT, 10_000).runWithEveryParallelism();
    assertThat(result.real("dense.subgraphs.0.average_degree"))
        .isCloseTo(2.0 * densest.edgeSet().size() / densest.vertexSet().size(), within(1e-9));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.Parallelism#all")
  void theExactMethodNeedsItsCoreToFitAndPeelingDoesNot(Parallelism parallelism)
      throws IOException {
    TestResult exact = byDegree(CLIQUES, Search.EXACT, 600).run(parallelism);
    TestResult peeled = byDegree(CLIQUES, Search.PEELING, 100).run(parallelism);

    assertThat(exact.count("dense.subgraphs.0.edges")).isEqualTo(300);
    assertThatThrownBy(() -> byDegree(CLIQUES, Search.EXACT, 100).run(parallelism))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--method peeling");
    assertThat(peeled.real("dense.subgraphs.0.average_degree")).isGreaterThanOrEqualTo(12);
    assertThat(peeled.verticesWith("group", 1))
        .hasSize((int) peeled.count("dense.subgraphs.0.size"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.Parallelism#all")
  void aPinnedVertexIsInTheGroupAndAnUnknownOneIsRefused(Parallelism parallelism)
      throws IOException {
    assertThat(containing("small3").run(parallelism).verticesWith("group", 1))
        .hasSize(15)
        .contains("small3");
    assertThatThrownBy(() -> containing("nobody").run(parallelism))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'nobody'");
  }
}
