package org.graphmine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiameterSectionTest {
  static final String DIAMETER =
      """
      "diameter": {"exact": true, "directed": false, "converged": true, "effective": 2.88,
        "average_distance": 2.5, "longest": 5, "neighbourhood_function": [4, 10, 16],
        "top": [{"vertex": "far", "value": 4}], "radius_distribution": [[2, 2, 3]],
        "radius_by_degree": [[1, 1, 2, 3.5, 3, 4], [2, 2, 2, 2.0, 2, 2]]}
      """;

  @TempDir Path folder;

  @Test
  void anExactSearchGivesTheTrueDiameter() throws IOException {
    ShownResult shown = ShownResult.of(folder, DIAMETER);

    assertThat(shown.lines())
        .containsExactly(
            "Diameter    90% of connected pairs are within 2.88 hops",
            "            the average distance is 2.50 hops",
            "            the longest is 5; the largest radius is 4 (vertex far)");
    assertThat(shown.headlines()).contains("5 diameter: The longest of all shortest paths.");
    assertThat(shown.series("Neighbourhood function"))
        .containsExactly("pairs [[0,4],[1,10],[2,16]]");
    assertThat(shown.plot("Neighbourhood function").findValue("mark").asDouble()).isEqualTo(2.88);
    assertThat(shown.series("Radius against degree"))
        .containsExactly("mean [[1,3.5],[2,2]]", "highest [[1,4]]", "lowest [[1,3]]");
    assertThat(shown.page().text()).doesNotContain("Worth a look");
  }

  @Test
  void estimatedDistancesHaveIntervalsAndAreTooLowAtTheCap() throws IOException {
    String estimate =
        DIAMETER
            .replace("\"exact\": true", "\"exact\": false, \"effective_interval\": [2.7, 3.1]")
            .replace("\"longest\"", "\"longest_at_least\"");
    ShownResult converged = ShownResult.of(folder, estimate);
    ShownResult capped =
        ShownResult.of(folder, estimate.replace("\"converged\": true", "\"converged\": false"));

    assertThat(converged.lines().get(0)).endsWith("about 2.88 hops (95% interval 2.70 to 3.10)");
    assertThat(converged.lines().get(2)).contains("at least 5; the largest radius is about 4");
    assertThat(converged.headlines())
        .hasSize(2)
        .startsWith(
            "2.88 effective diameter: 90% of connected pairs are within 2.9 hops. An estimate: 2.7"
                + " to 3.1, at 95% confidence.");
    assertThat(capped.lines().get(2)).contains("both are too low");
    assertThat(capped.headlines().get(0)).contains("It is too low");
  }

  @Test
  void longDistancesAreInWholeHopsAndTheirRadiiAreCountedByTheHop() throws IOException {
    ShownResult shown =
        ShownResult.of(
            folder,
            DIAMETER
                .replace("\"exact\": true", "\"exact\": false, \"sources\": 256")
                .replace("2.88", "68378.77, \"effective_interval\": [66000.2, 70000.4]")
                .replace("[[2, 2, 3]]", "[[128, 135, 20]]"));

    assertThat(shown.lines().get(0)).endsWith("about 68,379 hops (95% interval 66,000 to 70,000)");
    assertThat(shown.lines().get(2)).contains("the longest is 5;");
    assertThat(shown.lines().get(3)).contains("256 sampled vertices");
    assertThat(shown.series("Radii")).containsExactly("vertices [[131.5,2.5]]");
  }

  @Test
  void aGraphOfMostlyLoneVerticesIsNotSaidToBeWithinZeroHops() throws IOException {
    ShownResult shown = ShownResult.of(folder, DIAMETER.replace("2.88", "0.0"));

    assertThat(shown.lines().get(0)).contains("most vertices reach no other");
    assertThat(shown.headlines().get(0)).doesNotContain("within");
  }
}
