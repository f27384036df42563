package org.graphmine.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphmine.it.Graphmine.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code dense} and {@code rainbow}. */
class DenseIT {
  @TempDir Path folder;
  private Graphmine graphmine;

  @BeforeEach
  void start() {
    graphmine = Graphmine.in(folder);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.008, 0.1})
  void aPlantedCliqueIsFoundThoughTheAverageDegreeLosesItInADenseGraph(double chance)
      throws IOException {
    graphmine
        .run("generate planted-clique --vertices 3000 --clique 30 -o planted --p " + chance)
        .assertSucceeded();
    Set<String> clique = members(Result.read(folder.resolve("planted")), 1);

    // A stranger with a third of the clique as neighbours adds to its surplus.
    assertThat(members(graphmine.result("dense planted"), 1))
        .containsAll(clique)
        .hasSizeLessThanOrEqualTo(32);
    Set<String> byDegree = members(graphmine.result("dense planted --objective average-degree"), 1);
    assertThat(byDegree)
        .satisfies(
            found ->
                assertThat(chance < 0.1 ? found.equals(clique) : found.size() > 2500).isTrue());
  }

  @Test
  void groupsAreFoundThoughNoWorkerIsSentTheWholeGraph() throws IOException {
    writeCliquesInNoise();
    Result result = graphmine.result("dense edges.txt --top 2 --gather 1500 --workers 2");

    assertThat(members(result, 1)).hasSize(25).allMatch(id -> id.startsWith("big"));
    assertThat(members(result, 2)).hasSize(15).allMatch(id -> id.startsWith("small"));
    assertThat(result.at("dense.subgraphs.1.vertices").valueStream().map(JsonNode::asText))
        .containsExactlyInAnyOrderElementsOf(members(result, 2));
    assertThat(result.count("dense.subgraphs.0.searched_edges")).isLessThanOrEqualTo(1500);
    assertThat(result.real("dense.subgraphs.0.triangle_density")).isOne();
    assertThat(result.count("dense.subgraphs.0.diameter")).isOne();
  }

  @Test
  void theExactMethodNeedsItsCoreToFitAndPeelingDoesNot() throws IOException {
    writeCliquesInNoise();
    String byDegree = "dense edges.txt --objective average-degree ";

    assertThat(
            graphmine
                .result(byDegree + "--method exact --gather 600")
                .count("dense.subgraphs.0.edges"))
        .isEqualTo(300);
    assertThat(graphmine.run(byDegree + "--method exact --gather 100").assertFailedWith(2))
        .contains("--method peeling");
    Result peeled = graphmine.result(byDegree + "--gather 100");
    assertThat(peeled.real("dense.subgraphs.0.average_degree")).isGreaterThanOrEqualTo(12);
    assertThat(members(peeled, 1)).hasSize((int) peeled.count("dense.subgraphs.0.size"));
  }

  @Test
  void aPinnedVertexIsInTheGroupAndAnUnknownOneIsRefused() throws IOException {
    writeCliquesInNoise();

    assertThat(members(graphmine.result("dense edges.txt --containing small3 --alpha 0.95"), 1))
        .hasSize(15)
        .contains("small3");
    Graphmine.Exit refused = graphmine.run("dense edges.txt --containing nobody --engine vertex");
    assertThat(refused.assertFailedWith(2)).contains("'nobody'");
    assertThat(refused.err()).contains("has only a block form");
  }

  @Test
  void rainbowColoursAConnectedGraphAndCountsTheComponentsOfAnother() throws IOException {
    TestGraph.undirected().star("s", 4).writeTo(folder.resolve("star.txt"));
    TestGraph.undirected().arcs("a b", "c d", "e f").writeTo(folder.resolve("pairs.txt"));

    assertThat(graphmine.run("rainbow star.txt -o out").assertSucceeded().out())
        .contains("4 colours", "all 10 pairs");
    assertThat(
            Files.readAllLines(folder.resolve("out/edges.tsv")).stream()
                .map(row -> row.split("\t")[2]))
        .containsExactlyInAnyOrder("colour", "1", "2", "3", "4");
    assertThat(graphmine.run("rainbow pairs.txt").assertFailedWith(2)).contains("3 components");
  }

  private void writeCliquesInNoise() throws IOException {
    TestGraph graph =
        TestGraph.undirected().clique("big", 25).clique("small", 15).arcs("big0 n0", "small0 n1");
    SplittableRandom random = new SplittableRandom(3);
    IntStream.range(0, 9000)
        .forEach(edge -> graph.arcs("n" + random.nextInt(3000) + " n" + random.nextInt(3000)));
    graph.writeTo(folder.resolve("edges.txt"));
  }

  private static Set<String> members(Result result, int group) {
    return Maps.filterValues(result.column("group"), Integer.toString(group)::equals).keySet();
  }
}
