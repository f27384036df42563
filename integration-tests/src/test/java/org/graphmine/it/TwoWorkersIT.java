package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.testing.Exit;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.graphmine.testing.WeightedArcs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every verb that reads a graph, with {@code --workers 2}. Other tests hold the direct run to
 * JGraphT, and these hold Giraph to the direct run.
 */
class TwoWorkersIT {
  @TempDir static Path folder;
  private static Graphmine graphmine;

  @BeforeAll
  static void writeGraphs() throws IOException {
    graphmine = Graphmine.in(folder);
    TestGraph.menagerie().scatteredPath("chain", 100).writeTo(folder.resolve("edges.txt"));
    TestGraph.cliquesInNoise().writeTo(folder.resolve("cliques.txt"));
    TestGraph.undirected().wheel("", 9).writeTo(folder.resolve("wheel.txt"));
    List<String> weighted = WeightedArcs.lines();
    Files.write(
        folder.resolve("timed.txt"),
        IntStream.range(0, weighted.size()).mapToObj(i -> weighted.get(i) + " " + i).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyze timed.txt --weighted --iterations 10 --snapshots 2 --method wedges --samples 500",
        "degrees edges.txt",
        "pagerank edges.txt --damping 0.5 --tolerance 1e-9",
        "rwr edges.txt --from 0 --from star0 --iterations 10",
        "components edges.txt",
        "diameter cliques.txt --sketch fm --directed",
        "triangles edges.txt --method sparsify --keep 0.3",
        "dense cliques.txt --top 2 --gather 1500"
      })
  @Tag(Graphmine.SLOW)
  void twoWorkersGiveTheAnswerOfTheDirectRun(String command) throws IOException {
    TestResult result = graphmine.result(command + " --workers 2");

    assertRanOnTwoWorkers(result);
    result.assertSameAnswerAs(graphmine.result(command), command);
  }

  @Test
  @Tag(Graphmine.SLOW)
  void workersKeepATightCapAndReportTheCutThatTheyMade() throws IOException {
    TestGraph graph = TestGraph.communities(1500);
    graph.writeTo(folder.resolve("communities.txt"));
    TestResult result =
        graphmine.result("partition communities.txt --parts 7 --slack 1 --workers 2 --passes 2");

    assertRanOnTwoWorkers(result);
    Oracle.assertTightPartition(result, graph, 7);
  }

  @ParameterizedTest
  @CsvSource({
    "evaluate wheel.txt --partition halves.txt, partition",
    "compare wheel.txt --parts 2 --methods hash --runs 1 --no-metis, compare",
    "rainbow wheel.txt, rainbow"
  })
  void aVerbForOneMachineSaysThatItUsesNoWorkers(String command, String section)
      throws IOException {
    Files.writeString(folder.resolve("halves.txt"), "0\n1\n".repeat(5));
    Exit exit = graphmine.run(command + " --workers 2 --json -o " + section).assertSucceeded();

    assertThat(exit.err()).contains("--workers are not used");
    JsonNode summary = new ObjectMapper().readTree(exit.out());
    assertThat(summary.has(section)).isTrue();
    assertThat(summary.at("/run/mode").asText()).isEqualTo("direct");
  }

  @Test
  void aRefusalInALaterSuperstepReachesTheUserAndABlockOnlyVerbSaysSo() throws IOException {
    Exit refused = graphmine.run("dense wheel.txt --containing nobody --workers 2 --engine vertex");

    assertThat(refused.assertFailedWith(2)).contains("'nobody'");
    assertThat(refused.err()).contains("has only a block form");
  }

  private static void assertRanOnTwoWorkers(TestResult result) {
    assertThat(result.text("run.mode")).isEqualTo("embedded");
    assertThat(result.count("run.workers")).isEqualTo(2);
    assertThat(result.count("run.remote_bytes")).isPositive();
  }
}
