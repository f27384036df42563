package org.graphmine.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.graphmine.testing.WeightedArcs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each verb's options reach its analysis. The analyses have their own tests, beside them. */
class VerbsTest {
  private final Path folder;
  private final Path edges;
  private final InProcessCommand graphmine;

  VerbsTest(@TempDir Path folder) {
    this.folder = folder;
    this.edges = folder.resolve("edges.txt");
    this.graphmine = new InProcessCommand(folder);
  }

  @Test
  void analyzeRunsAllFiveAnalyses() throws IOException {
    TestGraph graph = TestGraph.menagerie();
    graph.writeTo(edges);
    TestResult result = graphmine.result("analyze ./edges.txt --iterations 12 --registers 256");

    Oracle.assertRowsAndCounts(result, graph);
    Oracle.assertDegrees(result, graph);
    result.assertColumn("pagerank", graph.pageRank(0.85, 12));
    Oracle.assertComponents(result, graph);
    Oracle.assertEstimatedDistances(result, graph.simple());
    Oracle.assertTriangles(result, graph);
  }

  @Test
  void analyzeAllAndPathsGiveTheirColumnsAndSections() throws IOException {
    Files.writeString(edges, "a,1\tb\nb\tc\nc\ta,1\nc\td\nd\te\ne\tf\nf\td\nf\tg\n");
    graphmine.run("analyze --all ./edges.txt --format tsv --no-header -o ./all").assertSucceeded();
    graphmine
        .run("paths --from d ./edges.txt --format tsv --no-header -o ./paths")
        .assertSucceeded();

    TestResult all = TestResult.read(folder.resolve("all"));
    all.assertColumn("core", Map.of("a,1", 2, "b", 2, "c", 2, "d", 2, "e", 2, "f", 2, "g", 1));
    all.assertColumn(
        "betweenness",
        Map.of("a,1", 0.0, "b", 0.0, "c", 8.0, "d", 9.0, "e", 0.0, "f", 5.0, "g", 0.0));
    assertThat(Files.readString(folder.resolve("all/report.html")))
        .contains(
            "Largest communities",
            "“a,1”",
            "Strong component sizes",
            "betweenness",
            "The innermost core has 6 vertices");
    assertThat(Files.readString(folder.resolve("paths/report.html")))
        .contains("The farthest vertex is g, at 3 hops.");
  }

  @Test
  void aListOfVerticesAddsThoseWithoutEdges() throws IOException {
    Files.writeString(edges, "1 2\n");
    Files.writeString(folder.resolve("all.txt"), "1\n3\n");

    graphmine
        .result("components ./edges.txt --vertices ./all.txt")
        .assertColumn("component", Map.of("1", 1, "2", 1, "3", 3));
  }

  @Test
  void pageRankTakesADampingAndATolerance() throws IOException {
    TestGraph graph = TestGraph.menagerie();
    graph.writeTo(edges);

    graphmine
        .result("pagerank ./edges.txt --damping 0.5 --tolerance 1e-11")
        .assertColumn("pagerank", graph.pageRank(0.5, 100));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pagerank", "analyze", "pagerank --undirected", "analyze --undirected"})
  void weightsAreReadWhenAskedFor(String verb) throws IOException {
    Files.write(edges, WeightedArcs.lines());

    graphmine
        .result(verb + " ./edges.txt --weighted --iterations 10")
        .assertColumn("pagerank", WeightedArcs.pageRank(verb.contains("--undirected"), 10));
  }

  @Test
  void aWalkStartsFromEverySeedGiven() throws IOException {
    TestGraph.directed().arcs("unreached a", "a sink", "b sink").writeTo(edges);

    graphmine
        .result("rwr ./edges.txt --damping 0.5 --tolerance 1e-12 --from a --from b")
        .assertColumn("rwr", Map.of("unreached", 0.0, "a", 1 / 3.0, "b", 1 / 3.0, "sink", 1 / 3.0));
  }

  @Test
  void theDiameterCanBeExactOrEstimatedAlongTheArcs() throws IOException {
    TestGraph graph = TestGraph.menagerie();
    graph.writeTo(edges);
    String diameter = "diameter ./edges.txt --directed ";

    Oracle.assertExactDistances(graphmine.result(diameter + "--exact"), graph.distinctArcs());
    TestResult estimate = graphmine.result(diameter + "--sketch fm --registers 256");
    assertThat(estimate.text("diameter.sketch")).isEqualTo("fm");
    Oracle.assertEstimatedDistances(estimate, graph.distinctArcs());
  }

  @Test
  void theLastSnapshotIsTheWholeGraph() throws IOException {
    Files.writeString(edges, "a b 1 0\nb c 1 10\nc a 1 15\nc d 1 20\n");
    TestResult result = graphmine.result("analyze ./edges.txt --snapshots 2");

    assertThat(result.at("snapshots"))
        .map(point -> point.get("edges").asInt())
        .containsExactly(2, 4);
    assertThat(result.count("snapshots.1.triangles")).isEqualTo(result.count("triangles.count"));
    assertThat(result.real("snapshots.1.effective_diameter"))
        .isCloseTo(result.real("diameter.effective"), within(1e-3));
  }

  @Test
  void trianglesAloneLoadOnlyTheSampleAndEstimateAsAnalyzeDoes() throws IOException {
    TestGraph.menagerie().writeTo(edges);
    String arguments = " ./edges.txt --method sparsify --keep 0.3";
    TestResult thinned = graphmine.result("triangles" + arguments);
    TestResult whole = graphmine.result("analyze" + arguments);

    assertThat(thinned.real("graph.edges_kept"))
        .isCloseTo(0.3 * whole.count("graph.edges"), withinPercentage(15));
    assertThat(thinned.column("triangles_estimate")).isEqualTo(whole.column("triangles_estimate"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.008, 0.1})
  void aPlantedCliqueIsFoundThoughTheAverageDegreeLosesItInADenseGraph(double chance)
      throws IOException {
    graphmine
        .run("generate planted-clique --vertices 3000 --clique 30 -o ./planted --p " + chance)
        .assertSucceeded();
    Set<String> clique = TestResult.read(folder.resolve("planted")).verticesWith("group", 1);

    // A stranger with a third of the clique as neighbours adds to its surplus.
    assertThat(graphmine.result("dense ./planted").verticesWith("group", 1))
        .containsAll(clique)
        .hasSizeLessThanOrEqualTo(32);
    Set<String> byDegree =
        graphmine.result("dense ./planted --objective average-degree").verticesWith("group", 1);
    if (chance < 0.1) {
      assertThat(byDegree).isEqualTo(clique);
    } else {
      assertThat(byDegree).hasSizeGreaterThan(2500);
    }
  }

  @Test
  void denseTakesAMethodAndABoundOnWhatIsGathered() throws IOException {
    TestGraph.cliquesInNoise().writeTo(edges);
    String exact = "dense ./edges.txt --objective average-degree --method exact --gather ";

    assertThat(graphmine.result(exact + 600).count("dense.subgraphs.0.edges")).isEqualTo(300);
    assertThat(graphmine.run(exact + "100 -o ./out").assertFailedWith(2))
        .contains("--method peeling");
  }

  @Test
  void denseTakesAVertexThatTheGroupMustContain() throws IOException {
    TestGraph.cliquesInNoise().writeTo(edges);

    assertThat(
            graphmine
                .result("dense ./edges.txt --containing small3 --alpha 0.95")
                .verticesWith("group", 1))
        .hasSize(15)
        .contains("small3");
  }

  @Test
  void distributedFennelAlsoRunsWithoutWorkersAndEvaluateAgreesOnItsCut() throws IOException {
    TestGraph graph = TestGraph.communities(300);
    graph.writeTo(edges);
    graphmine
        .run("partition ./edges.txt --parts 7 --slack 1 --method distributed --passes 2 -o ./parts")
        .assertSucceeded();

    TestResult parts = TestResult.read(folder.resolve("parts"));
    Oracle.assertTightPartition(parts, graph, 7);
    assertThat(
            graphmine
                .result("evaluate ./edges.txt --partition ./parts")
                .count("partition.cut_edges"))
        .isEqualTo(parts.count("partition.cut_edges"));
  }

  @Test
  void rainbowColoursAConnectedGraphAndCountsTheComponentsOfAnother() throws IOException {
    TestGraph.undirected().star("s", 4).writeTo(folder.resolve("star.txt"));
    TestGraph.undirected().arcs("a b", "c d", "e f").writeTo(folder.resolve("pairs.txt"));

    assertThat(graphmine.run("rainbow ./star.txt -o ./out").assertSucceeded().out())
        .contains("4 colours", "all 10 pairs");
    assertThat(
            Files.readAllLines(folder.resolve("out/edges.tsv")).stream()
                .map(row -> row.split("\t")[2]))
        .containsExactlyInAnyOrder("colour", "1", "2", "3", "4");
    assertThat(graphmine.run("rainbow ./pairs.txt -o ./none").assertFailedWith(2))
        .contains("3 components");
  }
}
