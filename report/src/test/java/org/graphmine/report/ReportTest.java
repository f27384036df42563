package org.graphmine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.graphmine.formats.result.ResultView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String MARKUP = "</script><img src=x onerror=alert(1)>";
  private static final String RANKS =
      """
      "pagerank": {"converged": true, "iterations": 2, "last_change": 0,
        "top": [{"vertex": "%s", "value": 0.5}], "distribution": [[1, 3, 4]]}
      """;
  private static final String GIRAPH_RUN =
      """
      "run": {"engine": "block", "workers": 2, "supersteps": 1200, "remote_bytes": 2500000,
        "seed": 1, "seconds": 4.25, "arguments": ["pagerank", "it's here.txt", "", "--top=3"],
        "phases": {"read": {"seconds": 0.5, "supersteps": 0},
          "load": {"seconds": 1.5, "supersteps": 2, "remote_bytes": 7543}}}
      """;

  @TempDir Path folder;

  @Test
  void theInputAndTheGraphComeFirst() throws IOException {
    ShownResult shown = ShownResult.of(folder, ShownResult.GRAPH);

    assertThat(shown.lines())
        .containsExactly(
            "Input       edge list, undirected, 2,000 edges read, 0 loops, 0 repeats",
            "Graph       1,000 vertices, 2,000 undirected edges");
    assertThat(shown.page().select("dt").eachText())
        .containsExactly("1,000 vertices", "2,000 edges");
  }

  @Test
  void aSampledInputHasNoCountOfRepeats() throws IOException {
    ResultView result =
        ShownResult.stored(
            folder,
            """
            "input": {"files": ["a.csv", "b.csv"], "format": "CSV", "direction": "directed",
              "notes": ["100% guessed"], "arcs_read": 9, "loops": 1, "skipped_lines": 2},
            "graph": {"vertices": 1, "edges_kept": 4}
            """);
    ShownResult shown = ShownResult.of(folder, new Report.Subject("label", result));

    assertThat(Report.titleOf(result)).isEqualTo("a.csv and 1 more");
    assertThat(shown.lines())
        .containsExactly(
            "Input       CSV, directed, 9 edges read, 1 loop, repeats not counted",
            "            2 bad lines skipped",
            "            100% guessed",
            "Graph       1 vertex, 4 undirected edges kept as a sample");
    assertThat(shown.page().select("main p.quiet").eachText())
        .containsExactly(
            "Read as CSV, directed. Edges read: 9, loops: 1, skipped lines: 2.",
            "Note: 100% guessed.");
    assertThat(shown.page().select("dt").eachText()).containsExactly("1 vertex", "4 edges kept");
  }

  @Test
  void aGeneratedGraphIsNamedAfterItsModelAndTheTextEndsWithItsFolder() throws IOException {
    ResultView result =
        ShownResult.stored(
            folder,
            "\"generate\": {\"model\": \"planted-clique\", \"edges\": 207, \"truth\":"
                + " \"vertices.tsv\"}");

    assertThat(Report.titleOf(result)).isEqualTo("A random graph: planted-clique");
    assertThat(SummaryText.of(result, "out/"))
        .isEqualTo(
            """
            Generated   planted-clique, 207 edges in edges.txt
                        the ground truth is in vertices.tsv
            Results     out/ (0.5 s)
            Report      out/report.html
            """);
  }

  @Test
  void aGiraphRunHasItsTrafficItsPhasesAndAQuotedCommand() throws IOException {
    ShownResult shown = ShownResult.of(folder, GIRAPH_RUN);

    assertThat(shown.page().text())
        .contains(
            "It took 4.3 s on the block engine, start-up included. Workers: 2. Supersteps: 1,200."
                + " Sent between workers: 2.5 MB.");
    assertThat(shown.table("Time by phase"))
        .containsExactly(
            "phase | seconds | supersteps | remote bytes",
            "read | 0.5 | 0 | ",
            "load | 1.5 | 2 | 7,543");
    assertThat(shown.page().select("pre").text())
        .isEqualTo("graphmine pagerank 'it'\\''s here.txt' '' --top=3");
  }

  @Test
  void aDirectRunHasNoWorkersAndARunFromJavaNoCommand() throws IOException {
    ShownResult direct =
        ShownResult.of(
            folder, GIRAPH_RUN.replace("\"engine\"", "\"mode\": \"direct\", \"engine\""));
    ShownResult fromJava = ShownResult.of(folder, ShownResult.GRAPH);

    assertThat(direct.page().text()).contains("It took 4.3 s, in one process.");
    assertThat(fromJava.page().select("pre, table")).isEmpty();
  }

  @Test
  void markupInANameStaysTextOnThePageAndInThePlotData() throws IOException {
    ResultView result = ShownResult.stored(folder, RANKS.formatted(MARKUP));
    ShownResult shown =
        ShownResult.of(folder, new Report.Subject(MARKUP, result), new Report.Subject("b", result));

    assertThat(shown.page().select("img")).isEmpty();
    assertThat(shown.page().select("h1").text()).isEqualTo(MARKUP + ", b");
    assertThat(shown.headlines().get(0)).contains(MARKUP);
    assertThat(shown.table("Highest PageRank")).contains(MARKUP + " | 0.5");
    assertThat(shown.series("PageRank")).containsExactly(MARKUP + " [[2,4]]", "b [[2,4]]");
  }

  @Test
  void controlCharactersInANameAreEscapedInTheText() throws IOException {
    assertThat(ShownResult.of(folder, RANKS.formatted("a\\u001b[2J\\n")).lines().get(1))
        .endsWith(" a\\x1b[2J\\x0a");
  }

  @Test
  void aLongNameIsCutOnThePageBetweenCodePoints() throws IOException {
    ShownResult shown = ShownResult.of(folder, RANKS.formatted("😀".repeat(121)));

    assertThat(shown.table("Highest PageRank")).contains("😀".repeat(120) + "… | 0.5");
  }

  @Test
  void aLongTableIsCutAndSaysSo() throws IOException {
    String top = String.join(",", Collections.nCopies(401, "{\"vertex\": \"v\", \"value\": 1}"));
    ShownResult shown =
        ShownResult.of(folder, RANKS.replace("{\"vertex\": \"%s\", \"value\": 0.5}", top));

    assertThat(shown.table("Highest PageRank, the first 400")).hasSize(1 + 400);
  }

  @Test
  void onlyAPageWithPlotsIncludesECharts() throws IOException {
    ShownResult.of(folder, ShownResult.GRAPH);
    assertThat(Files.size(folder.resolve(Report.FILE))).isLessThan(50_000);

    ShownResult.of(folder, RANKS.formatted("v"));
    assertThat(Files.size(folder.resolve(Report.FILE))).isBetween(900_000L, 1_200_000L);
  }
}
