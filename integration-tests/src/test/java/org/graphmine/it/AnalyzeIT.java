package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All five analyses on embedded Giraph, with both engines, against JGraphT and the direct run. */
class AnalyzeIT {
  private static final int ITERATIONS = 12;
  private static final Map<String, TestGraph> GRAPHS =
      Map.of("names.txt", TestGraph.menagerie(), "integers.txt", TestGraph.oddIntegers());
  private static final Map<String, Path> DIRECT = new HashMap<>();

  @TempDir static Path folder;

  @BeforeAll
  static void analyzeDirectly() throws IOException {
    for (Map.Entry<String, TestGraph> graph : GRAPHS.entrySet()) {
      graph.getValue().writeTo(folder.resolve(graph.getKey()));
      DIRECT.put(graph.getKey(), analyze(graph.getKey()));
    }
  }

  private static Path analyze(String arguments) throws IOException {
    Path output = Files.createTempDirectory(folder, "result");
    Graphmine.in(folder)
        .run(
            "analyze %s --iterations %d --registers 256 -o %s"
                .formatted(arguments, ITERATIONS, output.getFileName()))
        .assertSucceeded();
    return output;
  }

  /** Each of the options that ask for Giraph stands alone once. */
  @ParameterizedTest(name = "{0} {1}")
  @CsvSource({
    "names.txt, --workers 1, block, 1",
    "names.txt, --workers 3, block, 3",
    "names.txt, --workers 3 --engine vertex, vertex, 3",
    "integers.txt, -D giraph.numComputeThreads=3, block, 1",
    "integers.txt, --workers 2, block, 2",
    "integers.txt, --engine vertex, vertex, 1"
  })
  void giraphGivesTheAnswersKeysAndFilesOfTheDirectRun(
      String file, String options, String engine, int workers) throws IOException {
    Path output = analyze(file + " " + options);
    TestResult result = TestResult.read(output);
    TestResult direct = TestResult.read(DIRECT.get(file));
    TestGraph graph = GRAPHS.get(file);

    Oracle.assertRowsAndCounts(result, graph);
    Oracle.assertDegrees(result, graph);
    result.assertColumn("pagerank", graph.pageRank(0.85, ITERATIONS));
    Oracle.assertComponents(result, graph);
    Oracle.assertEstimatedDistances(result, graph.simple());
    Oracle.assertTriangles(result, graph);

    result.assertSameAnswerAs(direct, options);
    // Only blocks code their sketches, and say how many bytes that saves.
    TestResult alike = engine.equals("block") ? direct : direct.without("run.sketch_bytes");
    assertThat(keysOfTheRun(result)).isEqualTo(keysOfTheRun(alike));
    assertThat(output.toFile().list()).containsExactlyInAnyOrder(DIRECT.get(file).toFile().list());

    assertThat(direct.text("run.mode")).isEqualTo("direct");
    assertThat(result.text("run.mode")).isEqualTo("embedded");
    assertThat(result.text("run.engine")).isEqualTo(engine);
    assertThat(result.count("run.workers")).isEqualTo(workers);
    assertThat(result.count("run.remote_bytes") > 0).isEqualTo(workers > 1);
  }

  private static List<String> keysOfTheRun(TestResult result) {
    return result.leaves().keySet().stream()
        .filter(key -> key.startsWith("run.") && !key.startsWith("run.arguments."))
        .toList();
  }
}
