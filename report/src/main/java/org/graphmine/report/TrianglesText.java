package org.graphmine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graphmine.formats.result.Summary;

/** The triangles in the printed summary. */
final class TrianglesText {
  private final SummaryText text;

  TrianglesText(SummaryText text) {
    this.text = text;
  }

  void triangles(Summary triangles) {
    if (triangles.has("interval")) {
      estimate(triangles);
      return;
    }
    text.line(
        "Triangles",
        "%,d; transitivity %.3g, average clustering %.3g",
        triangles.getLong("count"),
        triangles.getDouble("transitivity"),
        triangles.getDouble("average_clustering"));
  }

  private void estimate(Summary triangles) {
    long count = triangles.getLong("count");
    String method = triangles.getString("method");
    boolean exact = triangles.getBoolean("exact");
    if (exact) {
      text.line(
          "Triangles", "%,d exactly: the sample of %s took in the whole graph", count, method);
    } else {
      List<Long> interval = triangles.getList("interval", Long.class);
      text.line(
          "Triangles",
          "about %,d (95%% interval %,d to %,d)",
          count,
          interval.get(0),
          interval.get(1));
      text.line("", "estimated by %s, with %s", method, sample(triangles));
    }
    if (triangles.has("transitivity")) {
      text.line(
          "", "transitivity %s%.3g", exact ? "" : "about ", triangles.getDouble("transitivity"));
    }
    List<String> columns = triangles.getList("columns", String.class);
    text.line(
        "",
        "for each vertex: %s; clustering needs --method exact",
        columns.isEmpty() ? "no count" : String.join(", ", columns));
  }

  private static String sample(Summary triangles) {
    List<String> parts = new ArrayList<>();
    if (triangles.has("colours")) {
      parts.add(SummaryText.counted(triangles.getLong("colours"), "colour"));
    }
    if (triangles.has("keep")) {
      parts.add(
          String.format(Locale.ROOT, "%.3g%% of the edges", 100 * triangles.getDouble("keep")));
    }
    if (triangles.has("samples") && triangles.getLong("samples") > 0) {
      parts.add(SummaryText.counted(triangles.getLong("samples"), "wedge"));
    }
    return parts.isEmpty() ? "no wedge drawn" : String.join(" and ", parts);
  }
}
