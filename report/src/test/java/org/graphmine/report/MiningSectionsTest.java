package org.graphmine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MiningSectionsTest {
  private static final String DEGREES =
      """
      "degrees": {"mean": 4.0, "max": 1200, "max_in": 1200, "max_out": 1200,
        "top": [{"vertex": "hub", "value": 1200}, {"vertex": "alone", "value": 0}],
        "spikes": [{"lowest": 128, "highest": 131, "count": 40, "expected": 0.2,
          "examples": ["a", "b"]}],
        "distribution": [[0, 0, 1], [1, 1, 9], [128, 131, 40]],
        "in_distribution": [[0, 0, 1], [1, 1, 9], [128, 131, 40]],
        "out_distribution": [[0, 0, 1], [1, 1, 9], [128, 131, 40]]}
      """;
  private static final String PAGERANK =
      """
      "pagerank": {"converged": false, "iterations": 1, "last_change": 0.025,
        "top": [{"vertex": "hub", "value": 0.123456}], "distribution": [[0.25, 0.5, 3]]}
      """;
  private static final String COMPONENTS =
      """
      "components": {"count": 31, "largest": 490, "size_distribution": [[17, 17, 30], [480, 500, 1]],
        "spikes": [{"lowest": 17, "highest": 17, "count": 30, "expected": 2.4, "examples": ["c"]}]}
      """;
  private static final String TRIANGLES =
      """
      "triangles": {"count": 1500, "transitivity": 0.25, "average_clustering": 0.5,
        "top": [{"vertex": "hub", "value": 700}], "distribution": [],
        "by_degree": [[1, 1, 5, 0.0, 0, 0], [40, 40, 2, 350.0, 0, 700]],
        "outliers": [{"vertex": "hub", "degree": 40, "triangles": 700, "expected": 20.2},
          {"vertex": "star", "degree": 40, "triangles": 0, "expected": 60.0}]}
      """;

  @TempDir Path folder;

  @Test
  void aWideBinOfDegreesIsPlottedAtItsCountForEachDegree() throws IOException {
    ShownResult shown = ShownResult.of(folder, DEGREES);

    assertThat(shown.lines()).containsExactly("Degrees     mean 4.00, highest 1,200 (vertex hub)");
    assertThat(shown.headlines())
        .containsExactly("4 mean degree: The best connected vertex has 1,200 neighbours.");
    assertThat(shown.series("Degrees")).containsExactly("degree [[1,9],[129.5,10]]");
    assertThat(shown.table("Highest degree")).containsExactly("vertex | degree", "hub | 1,200");
    assertThat(shown.findings())
        .containsExactly(
            "40 vertices have degree 128 to 131, where neighbouring degrees predict less than 1."
                + " Examples: a, b.");
  }

  @Test
  void aPowerLawIsDrawnAsALineAndAPoorFitIsCalledPoor() throws IOException {
    String fitted =
        DEGREES.replace(
            "\"max\": 1200,",
            """
            "max": 1200, "assortativity": -0.25, "reciprocity": 0.5,
            "power_law": {"exponent": 2.0, "from": 1, "distance": 0.2, "vertices": 49},
            """);
    ShownResult shown = ShownResult.of(folder, fitted);

    assertThat(shown.lines().stream().skip(1).map(String::strip))
        .containsExactly(
            "assortativity -0.250, reciprocity 0.500",
            "power law from degree 1: exponent 2.00, KS distance 0.200",
            "a poor fit: too distant for a tail of 49 vertices");
    // The law gives degree 1 to a share of 6/π² of the tail.
    assertThat(shown.series("Degrees").get(1)).startsWith("power law (poor fit) [[1,29.788");
    assertThat(shown.plot("Degrees").at("/series/1/line").asBoolean()).isTrue();
  }

  @Test
  void aRegularGraphSaysWhyItHasNoAssortativity() throws IOException {
    String regular =
        """
        "degrees": {"mean": 1.5, "max": 2, "max_in": 2, "max_out": 2, "spikes": [],
          "top": [{"vertex": "a", "value": 2}], "distribution": [[0, 0, 1], [2, 2, 3]],
          "in_distribution": [], "out_distribution": []}
        """;

    assertThat(ShownResult.of(folder, regular).lines().get(1))
        .endsWith("no assortativity or power law: all vertices with edges have the same degree");
  }

  @Test
  void eachCoreHoldsTheShellsFromItsOwnOn() throws IOException {
    ShownResult shown =
        ShownResult.of(
            folder,
            """
            "cores": {"max": 3, "innermost": 4, "distribution": [[1, 1, 10], [3, 3, 4]]}
            """);

    assertThat(shown.lines())
        .containsExactly("Cores       the innermost is the 3-core, with 4 vertices");
    assertThat(shown.series("Cores"))
        .containsExactly("k-core [[1,14],[3,4]]", "k-shell [[1,10],[3,4]]");
  }

  @Test
  void inAndOutDegreesArePlottedWhereTheyDiffer() throws IOException {
    String directed =
        DEGREES.replace(
            "\"in_distribution\": [[0, 0, 1], [1, 1, 9]", "\"in_distribution\": [[2, 2, 5]");

    assertThat(ShownResult.of(folder, directed).series("Degrees"))
        .containsExactly(
            "degree [[1,9],[129.5,10]]", "in [[2,5],[129.5,10]]", "out [[1,9],[129.5,10]]");
  }

  @Test
  void pageRankSaysThatItDidNotConverge() throws IOException {
    ShownResult shown = ShownResult.of(folder, PAGERANK);

    assertThat(shown.lines())
        .containsExactly(
            "PageRank    not converged after 1 iteration (last change 2.5e-02); the highest are",
            "              0.1235     hub");
    assertThat(shown.headlines())
        .containsExactly(
            "1 PageRank iteration: It did not converge. Vertex hub has the highest value.");
    assertThat(shown.series("PageRank")).containsExactly("vertices [[0.375,3]]");
    assertThat(shown.page().select("td.number").attr("title")).isEqualTo("0.123456");
  }

  @Test
  void aWalkPrintsNeitherItsSeedsNorVerticesThatItNeverReached() throws IOException {
    ShownResult shown =
        ShownResult.of(
            folder,
            """
            "rwr": {"converged": true, "iterations": 9, "last_change": 0, "seeds": ["s"],
              "top": [{"vertex": "s", "value": 0.75}, {"vertex": "near", "value": 0.25},
                {"vertex": "far", "value": 0}], "distribution": []}
            """);

    assertThat(shown.lines())
        .containsExactly(
            "Walk        converged in 9 iterations; after the seeds, the closest are",
            "              0.2500     near");
    assertThat(shown.table("Closest to the seeds"))
        .containsExactly("vertex | closeness", "s | 0.75", "near | 0.25");
  }

  @Test
  void aUsersProgramIsShownUnderItsNameAndPageRankOnlyOnce() throws IOException {
    ShownResult shown =
        ShownResult.of(
            folder,
            PAGERANK,
            """
            "my": {"cost": {"converged": true, "iterations": 3, "last_change": 0,
              "top": [{"vertex": "a", "value": "Infinity"}, {"vertex": "b", "value": -2}],
              "distribution": [[1, 2, 4]]}},
            "run": {"workers": 1, "supersteps": 9, "remote_bytes": 0, "seed": 1, "seconds": 1,
              "phases": {"pagerank": {"seconds": 0.5, "supersteps": 4},
                "my": {"cost": {"seconds": 0.5, "supersteps": 5}}}}
            """);

    assertThat(shown.lines().subList(2, 5))
        .containsExactly(
            "Program     my.cost: converged in 3 iterations; the highest are",
            "              Infinity   a",
            "              -2.000     b");
    assertThat(shown.headlines())
        .hasSize(2)
        .contains("3 iterations of my.cost: It converged. Vertex a has the highest value.");
    assertThat(shown.plotTitles()).containsExactly("PageRank", "Distribution of my.cost");
    assertThat(shown.table("Highest my.cost"))
        .containsExactly("vertex | my.cost", "a | Infinity", "b | -2");
  }

  @Test
  void componentsGiveTheShareOfTheLargest() throws IOException {
    ShownResult shown = ShownResult.of(folder, ShownResult.GRAPH, COMPONENTS);

    assertThat(shown.lines())
        .contains("Components  31; the largest has 490 of the vertices (49.0%)");
    assertThat(shown.headlines())
        .contains("31 components: The largest holds 49.0% of the vertices.");
    assertThat(shown.series("Component sizes")).containsExactly("components [[17,30],[490,1]]");
    assertThat(shown.findings())
        .containsExactly(
            "30 components have 17 vertices, where neighbouring sizes predict about 2. Examples:"
                + " c.");
  }

  @Test
  void aConnectedGraphHasNoPlotOfSizesAndNothingStandsOut() throws IOException {
    ShownResult shown =
        ShownResult.of(
            folder,
            ShownResult.GRAPH,
            """
            "components": {"count": 1, "largest": 1000, "size_distribution": [[1000, 1000, 1]],
              "spikes": []}
            """);

    assertThat(shown.plotTitles()).isEmpty();
    assertThat(shown.page().text()).contains("1 component ", "Nothing stands out.");
  }

  @Test
  void countedTrianglesHaveOutliersAndNoZerosOnTheLogarithmicAxis() throws IOException {
    ShownResult shown = ShownResult.of(folder, TRIANGLES);

    assertThat(shown.lines())
        .containsExactly("Triangles   1,500; transitivity 0.250, average clustering 0.500");
    assertThat(shown.findings())
        .containsExactly(
            "Vertex hub has far more triangles than its degree of 40 predicts: 700, against about"
                + " 20.",
            "Vertex star has far fewer triangles than its degree of 40 predicts: 0, against about"
                + " 60.");
    assertThat(shown.series("Triangles against degree"))
        .containsExactly("mean [[40,350]]", "highest [[40,700]]");
  }

  @Test
  void estimatedTrianglesHaveAnIntervalAndASampleSize() throws IOException {
    ShownResult shown =
        ShownResult.of(
            folder,
            """
            "triangles": {"count": 1680, "interval": [1500, 1900], "exact": false, "method": "hybrid",
              "columns": [], "keep": 0.5, "samples": 4000, "trials": 1}
            """);

    assertThat(shown.lines())
        .containsExactly(
            "Triangles   about 1,680 (95% interval 1,500 to 1,900)",
            "            estimated by hybrid, with 50.0% of the edges and 4,000 wedges",
            "            for each vertex: no count; clustering needs --method exact");
    assertThat(shown.headlines())
        .containsExactly(
            "1,680 triangles: Sets of three vertices that are all joined. An estimate: 1,500 to"
                + " 1,900, at 95% confidence.");
  }

  @Test
  void snapshotsShowSecondsAsDatesButYearsAsNumbers() throws IOException {
    String snapshots =
        """
        "snapshots": [{"time": %d, "vertices": 45, "edges": 44, "largest_components": [40, 5],
          "effective_diameter": 6.5, "triangles": 0}]
        """;
    ShownResult seconds = ShownResult.of(folder, snapshots.formatted(1_700_000_000));
    ShownResult years = ShownResult.of(folder, snapshots.formatted(1999));

    assertThat(seconds.lines().get(1))
        .isEqualToNormalizingWhitespace("2023-11-14T22:13:20Z 45 44 6.5 0 40, 5");
    assertThat(seconds.plot("Growth").at("/x/scale").asText()).isEqualTo("time");
    assertThat(years.lines().get(1).strip()).startsWith("1999 ");
    assertThat(years.plot("Growth").at("/x/scale").asText()).isEqualTo("linear");
    assertThat(years.series("Growth")).containsExactly("vertices [[1999,45]]", "edges [[1999,44]]");
    assertThat(years.series("The largest components over time"))
        .containsExactly("first [[1999,40]]", "second [[1999,5]]");
  }

  @Test
  void aDenseGroupThatWasTooLargeToGatherHasOnlyItsCounts() throws IOException {
    ShownResult shown =
        ShownResult.of(
            folder,
            """
            "dense": {"objective": "densest", "method": "best", "groups_wanted": 3, "subgraphs": [
              {"size": 13, "edges": 39, "edge_density": 0.5, "average_degree": 6,
               "triangle_density": 0.125, "connected": true, "diameter": 2, "diameter_is_exact": false,
               "vertices": ["a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m"],
               "drawing": {"vertices": ["a", "g"], "edges": [[0, 1]]}},
              {"size": 5000, "edges": 9000, "edge_density": 0.001, "average_degree": 3.6}]}
            """);

    assertThat(shown.lines())
        .containsExactly(
            "Group 1     13 vertices, 39 edges; edge density 0.500, average degree 6.0",
            "            triangle density 0.125, diameter at least 2",
            "            a, b, c, d, e, f, g, h, i, j, k, l and 1 more",
            "Group 2     5,000 vertices, 9,000 edges; edge density 0.001, average degree 3.6",
            "            too large to gather on one worker; its members are in vertices.tsv",
            "Groups      only 2: no edge is left for another");
    assertThat(shown.table("Dense groups"))
        .endsWith(
            "13 | 39 | 0.5 | 0.125 | 2 | a, b, c, d, e, f, g, h, …",
            "5,000 | 9,000 | 0.001 |  |  | ");
    assertThat(shown.plotTitles()).containsExactly("Dense group 1");
    assertThat(shown.series("Dense group 1")).containsExactly("edges [[0,1]]");
    assertThat(shown.plot("Dense group 1").findValue("labels")).hasToString("[\"a\",\"g\"]");
  }

  @Test
  void aRainbowColouringSaysHowManyPairsWereChecked() throws IOException {
    String rainbow =
        """
        "rainbow": {"colours": 8, "lower_bound": 5, "pairs_verified": %d, "pairs": 7503}
        """;

    assertThat(ShownResult.of(folder, rainbow.formatted(7503)).lines())
        .containsExactly(
            "Rainbow     8 colours in edges.tsv; at least 5 are needed",
            "            it is rainbow connected: all 7,503 pairs have a rainbow path");
    ShownResult partly = ShownResult.of(folder, rainbow.formatted(100));
    assertThat(partly.lines().get(1)).contains("100 of the 7,503 pairs have a rainbow path");
    assertThat(partly.headlines())
        .containsExactly(
            "8 colours: At least 5 are needed. A rainbow path is known for 100 of the 7,503"
                + " pairs.");
  }

  @Test
  void severalAnalysesAreShownInAFixedOrder() throws IOException {
    ShownResult shown =
        ShownResult.of(
            folder,
            TRIANGLES,
            DiameterSectionTest.DIAMETER,
            COMPONENTS,
            PAGERANK,
            DEGREES,
            ShownResult.GRAPH);

    assertThat(
            shown.lines().stream()
                .map(line -> line.substring(0, 12).strip())
                .filter(heading -> !heading.isEmpty()))
        .containsExactly(
            "Input", "Graph", "Degrees", "PageRank", "Components", "Diameter", "Triangles");
    assertThat(shown.findings())
        .map(finding -> finding.substring(0, 10))
        .containsExactly("30 compone", "40 vertice", "Vertex hub", "Vertex sta");
    assertThat(shown.plotTitles())
        .containsExactly(
            "Degrees",
            "Component sizes",
            "PageRank",
            "Neighbourhood function",
            "Radii",
            "Radius against degree",
            "Triangles against degree");
    assertThat(shown.tableCaptions())
        .containsExactly("Highest degree", "Highest PageRank", "Most triangles", "Largest radius");
  }
}
