package org.graphmine.report;

import static org.graphmine.report.Wording.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graphmine.formats.result.Summary;

/** "Worth a look": the summary's spikes and outliers, as sentences. */
final class Findings {
  private static final String COMPONENTS = "components.spikes";
  private static final String DEGREES = "degrees.spikes";
  private static final String TRIANGLES = "triangles.outliers";

  private Findings() {}

  /** Whether the run looked for any. */
  static boolean werePossible(Summary summary) {
    return Stream.of(COMPONENTS, DEGREES, TRIANGLES).anyMatch(summary::has);
  }

  static List<String> of(Summary summary) {
    List<String> findings = new ArrayList<>();
    entries(summary, COMPONENTS)
        .forEach(
            spike ->
                findings.add(
                    spike(spike, "components have " + range(spike) + " vertices", "sizes")));
    entries(summary, DEGREES)
        .forEach(
            spike -> findings.add(spike(spike, "vertices have degree " + range(spike), "degrees")));
    entries(summary, TRIANGLES).forEach(vertex -> findings.add(outlier(vertex)));
    return findings;
  }

  private static List<Summary> entries(Summary summary, String key) {
    return summary.has(key) ? summary.getList(key, Summary.class) : List.of();
  }

  private static String range(Summary spike) {
    String lowest = number(spike.getDouble("lowest"));
    return spike.getLong("lowest") == spike.getLong("highest")
        ? lowest
        : lowest + " to " + number(spike.getDouble("highest"));
  }

  private static String spike(Summary spike, String what, String kind) {
    return "%s %s, where neighbouring %s predict %s. Examples: %s."
        .formatted(
            number(spike.getDouble("count")),
            what,
            kind,
            expected(spike),
            Wording.names(spike.getList("examples", String.class)));
  }

  private static String outlier(Summary vertex) {
    return "Vertex %s has far %s triangles than its degree of %s predicts: %s, against %s."
        .formatted(
            Wording.shortened(vertex.getString("vertex")),
            vertex.getDouble("triangles") > vertex.getDouble("expected") ? "more" : "fewer",
            number(vertex.getDouble("degree")),
            number(vertex.getDouble("triangles")),
            expected(vertex));
  }

  private static String expected(Summary finding) {
    double expected = finding.getDouble("expected");
    return expected < 1 ? "less than 1" : "about " + number(Math.rint(expected));
  }
}
