package org.graphmine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graphmine.formats.result.Summary;

/** The page's tables, in the form that its template wants. */
final class Tables {
  private static final int MAX_ROWS = 400;
  private static final int MEMBERS_SHOWN = 8;

  private Tables() {}

  static List<Map<String, Object>> results(Summary summary) {
    List<Map<String, Object>> tables = new ArrayList<>();
    top(summary, "degrees.top", "Highest degree", "degree", tables);
    top(summary, "pagerank.top", "Highest PageRank", "PageRank", tables);
    top(summary, "rwr.top", "Closest to the seeds", "closeness", tables);
    top(summary, "triangles.top", "Most triangles", "triangles", tables);
    top(summary, "diameter.top", "Largest radius", "radius", tables);
    if (summary.has("dense.subgraphs")) {
      List<String> columns =
          List.of("size", "edges", "edge_density", "triangle_density", "diameter", "vertices");
      tables.add(table("Dense groups", columns, summary.getList("dense.subgraphs", Summary.class)));
    }
    if (summary.has("compare.rows")) {
      List<String> columns =
          List.of(
              "method",
              "order",
              "passes",
              "parts",
              "cut_fraction",
              "cut_fraction_sd",
              "max_load",
              "seconds");
      tables.add(table("Methods", columns, summary.getList("compare.rows", Summary.class)));
    }
    return tables;
  }

  static List<Map<String, Object>> phases(Summary summary) {
    if (!summary.has("run.phases")) {
      return List.of();
    }
    Summary phases = summary.getSection("run.phases");
    List<Summary> rows =
        phases.keys().stream()
            .map(name -> new Summary().put("phase", name).putAll(phases.getSection(name)))
            .toList();
    return List.of(
        table("Time by phase", List.of("phase", "seconds", "supersteps", "remote_bytes"), rows));
  }

  private static void top(
      Summary summary, String key, String title, String measure, List<Map<String, Object>> tables) {
    if (summary.has(key)) {
      List<Summary> rows =
          summary.getList(key, Summary.class).stream()
              .filter(entry -> entry.getDouble("value") > 0)
              .map(
                  entry ->
                      new Summary()
                          .put("vertex", entry.getString("vertex"))
                          .put(measure, entry.getDouble("value")))
              .toList();
      if (!rows.isEmpty()) {
        tables.add(table(title, List.of("vertex", measure), rows));
      }
    }
  }

  private static Map<String, Object> table(String title, List<String> columns, List<Summary> rows) {
    List<Map<String, Object>> headings =
        columns.stream()
            .map(
                column ->
                    Map.<String, Object>of(
                        "name",
                        column.replace('_', ' '),
                        "numeric",
                        rows.stream().anyMatch(row -> row.find(column) instanceof Number)))
            .toList();
    return Map.of(
        "caption",
        title + (rows.size() > MAX_ROWS ? ", the first " + MAX_ROWS : ""),
        "wide",
        columns.size() > 2,
        "columns",
        headings,
        "rows",
        rows.stream()
            .limit(MAX_ROWS)
            .map(row -> Map.of("cells", columns.stream().map(column -> cell(row, column)).toList()))
            .toList());
  }

  /** What a cell shows, and the exact number that it sorts by. */
  private static Map<String, String> cell(Summary row, String column) {
    Object value = row.find(column);
    if (value instanceof Number number) {
      return Map.of("text", Wording.number(number.doubleValue()), "number", number.toString());
    } else if (value instanceof List<?> list) {
      String shown =
          Wording.names(list.stream().limit(MEMBERS_SHOWN).map(String::valueOf).toList());
      return Map.of("text", shown + (list.size() > MEMBERS_SHOWN ? ", …" : ""), "number", "");
    }
    return Map.of("text", value == null ? "" : Wording.shortened(value.toString()), "number", "");
  }
}
