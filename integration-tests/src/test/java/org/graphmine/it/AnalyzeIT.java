package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Named.named;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.graphmine.it.Graphmine.Result;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** All five analyses, on both engines and several numbers of workers, against JGraphT. */
class AnalyzeIT {
  private static final int ITERATIONS = 12;
  private static final int REGISTERS = 256;
  private static final TestGraph NAMES = TestGraph.menagerie();
  private static final TestGraph INTEGERS =
      TestGraph.undirected()
          .skewed("1", 200, 600)
          .wheel("-5", 6)
          .arcs("9 8000", "8000 90000", "007 7", "7 7", "-0 0", "99999999999999999999 4294967296");
  private static final List<Named<Result>> OF_NAMES = new ArrayList<>();
  private static final List<Named<Result>> OF_INTEGERS = new ArrayList<>();

  @BeforeAll
  static void analyze(@TempDir Path folder) throws IOException {
    NAMES.writeTo(folder.resolve("names.txt"));
    INTEGERS.writeTo(folder.resolve("integers.txt"));
    for (String engine : List.of("block", "vertex")) {
      for (int workers = 1; workers <= 3; workers++) {
        OF_NAMES.add(run(folder, "names.txt --engine " + engine + " --workers " + workers));
      }
      OF_INTEGERS.add(run(folder, "integers.txt --engine " + engine));
    }
  }

  private static Named<Result> run(Path folder, String arguments) throws IOException {
    return named(
        arguments,
        Graphmine.in(folder)
            .result(
                "analyze %s --iterations %d --registers %d"
                    .formatted(arguments, ITERATIONS, REGISTERS)));
  }

  static List<Named<Result>> menagerie() {
    return OF_NAMES;
  }

  static Stream<Arguments> runs() {
    return Stream.concat(
        OF_NAMES.stream().map(run -> Arguments.of(run, NAMES)),
        OF_INTEGERS.stream().map(run -> Arguments.of(run, INTEGERS)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runs")
  void everyVertexHasOneRowInIdOrderAndTheInputIsAccountedFor(Result result, TestGraph graph) {
    assertThat(List.copyOf(result.column("vertex").keySet()))
        .isEqualTo(graph.simple().vertexSet().stream().sorted(graph.idOrder()).toList());
    assertThat(result.count("graph.vertices")).isEqualTo(graph.simple().vertexSet().size());
    assertThat(result.count("graph.edges")).isEqualTo(graph.simple().edgeSet().size());
    assertThat(result.count("graph.arcs")).isEqualTo(graph.distinctArcs().edgeSet().size());
    assertThat(result.count("input.arcs_read")).isEqualTo(graph.lines());
    assertThat(result.count("input.loops")).isEqualTo(graph.loops());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runs")
  void degreesLeaveOutLoopsAndRepeats(Result result, TestGraph graph) {
    Graph<String, DefaultEdge> arcs = graph.distinctArcs();
    Map<String, Integer> loop = graph.perVertex(v -> arcs.containsEdge(v, v) ? 1 : 0);
    result.assertColumn("degree", graph.perVertex(graph.simple()::degreeOf));
    result.assertColumn("in_degree", graph.perVertex(v -> arcs.inDegreeOf(v) - loop.get(v)));
    result.assertColumn("out_degree", graph.perVertex(v -> arcs.outDegreeOf(v) - loop.get(v)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runs")
  void pageRankRunsExactlyTheIterationsAskedFor(Result result, TestGraph graph) {
    result.assertColumn("pagerank", graph.pageRank(0.85, ITERATIONS));
    assertThat(result.count("pagerank.iterations")).isEqualTo(ITERATIONS);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runs")
  void componentsAreWeakAndLabelledByTheirSmallestId(Result result, TestGraph graph) {
    assertThat(result.column("component")).isEqualTo(graph.componentLabels());
    assertThat(result.count("components.count")).isEqualTo(graph.components().size());
    assertThat(result.count("components.largest"))
        .isEqualTo(graph.components().stream().mapToInt(Set::size).max().orElseThrow());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runs")
  void trianglesAndClusteringAreExact(Result result, TestGraph graph) {
    ClusteringCoefficient<String, DefaultEdge> oracle = new ClusteringCoefficient<>(graph.simple());
    result.assertColumn("triangles", graph.triangles());
    result.assertColumn("clustering", oracle.getScores());
    assertThat(result.count("triangles.count"))
        .isEqualTo(GraphMetrics.getNumberOfTriangles(graph.simple()));
    assertThat(result.real("triangles.transitivity"))
        .isCloseTo(oracle.getGlobalClusteringCoefficient(), within(1e-12));
    assertThat(result.real("triangles.average_clustering"))
        .isCloseTo(oracle.getAverageClusteringCoefficient(), within(1e-12));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runs")
  void theNeighbourhoodFunctionIsWithinThreeStandardErrors(Result result, TestGraph graph) {
    long[] exact = graph.neighbourhoodFunction();
    JsonNode estimate = result.at("diameter.neighbourhood_function");
    assertThat(estimate.size()).isLessThanOrEqualTo(exact.length);
    assertThat(estimate.get(0).asLong()).isEqualTo(exact[0]);
    for (int hop = 1; hop < exact.length; hop++) {
      assertThat(estimate.get(Math.min(hop, estimate.size() - 1)).asLong())
          .as("N(%d)", hop)
          .isCloseTo(exact[hop], withinPercentage(3 * 104 / Math.sqrt(REGISTERS)));
    }
  }

  @ParameterizedTest
  @MethodSource("menagerie")
  void shapesHaveTheirClosedForms(Result result) {
    assertThat(result.cell("clique3", "triangles")).isEqualTo(6 * 5 / 2);
    assertThat(result.cell("clique3", "clustering")).isEqualTo(1);
    assertThat(result.cell("wheel0", "triangles")).isEqualTo(9);
    assertThat(result.cell("wheel0", "clustering")).isCloseTo(2.0 / 8, within(1e-12));
    assertThat(result.cell("wheel4", "clustering")).isCloseTo(2.0 / 3, within(1e-12));
    assertThat(result.cell("star0", "degree")).isEqualTo(150);
    assertThat(result.cell("star0", "triangles")).isZero();
    assertThat(result.cell("path11", "clustering")).isZero();
    assertThat(result.cell("loop", "degree")).isZero();
    assertThat(result.column("component"))
        .containsEntry("path11", "path0")
        .containsEntry("loop", "loop")
        .containsEntry("😀", "\uff5e");
  }

  @ParameterizedTest
  @MethodSource("menagerie")
  void rankDoesNotLeakThroughASink(Result result) {
    assertThat(result.column("pagerank").values().stream().mapToDouble(Double::parseDouble).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void noEngineOrNumberOfWorkersChangesTheFiguresOrTheEstimates() {
    Result first = OF_NAMES.get(0).getPayload();
    for (Named<Result> run : OF_NAMES.subList(1, OF_NAMES.size())) {
      for (String key :
          List.of(
              "graph",
              "input",
              "degrees",
              "components",
              "diameter",
              "triangles.top",
              "triangles.distribution")) {
        assertThat(run.getPayload().at(key))
            .as("%s of %s", key, run.getName())
            .isEqualTo(first.at(key));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("menagerie")
  void bytesAreRemoteOnlyBetweenWorkers(Result result) {
    assertThat(result.count("run.remote_bytes") > 0).isEqualTo(result.count("run.workers") > 1);
  }
}
