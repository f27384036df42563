package org.graphmine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.formats.result.ResultView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartitioningSectionsTest {
  private static final String PARTITION =
      """
      "partition": {%s, "parts": %d, "cut_edges": 3, "cut_fraction": 0.3, "max_load": 1.5,
        "max_edge_load": 1.1, "communication_volume": 4, "loads": %3$s, "edge_loads": %3$s,
        "edges_between": [[5, 3], [3, 2]], "notes": ["a note"]}
      """;

  @TempDir Path folder;

  @Test
  void aPartitionHasItsCutItsLoadsAndAHeatMap() throws IOException {
    String origin =
        """
        "method": "fennel", "order": "bfs", "passes": 2, "streamed": true, "seconds": 0.25
        """;
    ShownResult shown = ShownResult.of(folder, PARTITION.formatted(origin, 2, List.of(3, 1)));

    assertThat(shown.lines())
        .containsExactly(
            "Partition   2 parts by fennel, 2 passes in bfs order, streamed from the file (0.25 s)",
            "            a note",
            "Cut         3 edges (30.00%); communication volume 4",
            "Balance     the largest part has 1.500 times the mean in vertices, 1.100 in edges");
    assertThat(shown.headlines()).startsWith("0.3 cut fraction: 3 edges run between the 2 parts.");
    assertThat(shown.series("Loads")).startsWith("vertices [[0,1.5],[1,0.5]]");
    assertThat(shown.series("Edges between parts"))
        .containsExactly("edges [[0,0,5],[1,0,3],[0,1,3],[1,1,2]]");
  }

  @Test
  void manyPartsShareABarThatShowsTheHeaviest() throws IOException {
    List<Integer> loads = IntStream.range(0, 300).mapToObj(part -> part % 2 == 0 ? 1 : 3).toList();
    ShownResult shown =
        ShownResult.of(folder, PARTITION.formatted("\"file\": \"parts.txt\"", 300, loads));

    assertThat(shown.lines()).startsWith("Partition   300 parts from parts.txt");
    assertThat(shown.plot("Loads").at("/series/0/points")).hasSize(150);
    assertThat(shown.series("Loads").get(0)).startsWith("vertices [[0,1.5],[2,1.5],");
    assertThat(shown.plot("Edges between parts").at("/x/name").asText())
        .isEqualTo("group of parts");
  }

  @Test
  void heatMapsOfSeveralResultsAreNotOverlaid() throws IOException {
    ResultView result =
        ShownResult.stored(folder, PARTITION.formatted("\"file\": \"p\"", 2, List.of(1, 1)));
    ShownResult shown =
        ShownResult.of(folder, new Report.Subject("a", result), new Report.Subject("b", result));

    assertThat(shown.plotTitles())
        .containsExactly("Loads", "Edges between parts: a", "Edges between parts: b");
    assertThat(shown.plot("Loads").get("series").findValuesAsText("name"))
        .containsExactly("a: vertices", "a: edges", "b: vertices", "b: edges");
  }

  @Test
  void aComparisonHasASeriesForEachMethod() throws IOException {
    String fennel = "\"method\": \"fennel\", \"order\": \"degree\", \"passes\": 2";
    String rows =
        String.join(
            ",", row(fennel, 2, 0.25), row(fennel, 4, 0.5), row("\"method\": \"hash\"", 4, 0.75));
    ShownResult shown =
        ShownResult.of(
            folder,
            "\"compare\": {\"gpmetis\": \"left out\", \"notes\": [], \"rows\": [" + rows + "]}");

    assertThat(shown.lines())
        .map(line -> line.replaceAll(" +", " "))
        .endsWith(
            "4 parts method order passes cut, % vertices edges volume seconds",
            " fennel degree 2 50.00 ± 1.00 1.100 1.200 1,000 0.000",
            " hash 75.00 ± 1.00 1.100 1.200 1,000 0.000");
    assertThat(shown.series("Cut against the number of parts"))
        .containsExactly("fennel (degree ×2) [[2,25],[4,50]]", "hash [[4,75]]");
    assertThat(shown.series("Cut against time, at 4 parts"))
        .containsExactly("fennel (degree ×2) [[0.001,50]]", "hash [[0.001,75]]");
    assertThat(shown.table("Methods")).endsWith("hash |  |  | 4 | 0.75 | 0.01 | 1.1 | 0");
  }

  @Test
  void aPlacementGivesTheTrafficAndTheVerticesThatItLacks() throws IOException {
    ShownResult shown =
        ShownResult.of(
            folder,
            """
            "placement": {"method": "parts.txt", "unplaced_vertices": 7},
            "run": {"workers": 2, "supersteps": 9, "remote_bytes": 2500000, "seed": 1, "seconds": 4}
            """);

    assertThat(shown.lines())
        .containsExactly(
            "Placement   by parts.txt; the workers sent 2.5 MB",
            "            the partition lacks 7 of the vertices, which were hashed");
  }

  private static String row(String method, int parts, double cut) {
    return """
    {%s, "parts": %s, "runs": 2, "cut_fraction": %s, "cut_fraction_sd": 0.01,
     "max_load": 1.1, "max_load_sd": 0, "max_edge_load": 1.2, "max_edge_load_sd": 0,
     "communication_volume": 1000, "communication_volume_sd": 0, "seconds": 0, "seconds_sd": 0}
    """
        .formatted(method, parts, cut);
  }
}
