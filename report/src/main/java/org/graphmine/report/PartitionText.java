package org.graphmine.report;

import java.util.List;
import org.graphmine.formats.result.Summary;

/** The sections of the short summary that are about partitions. */
final class PartitionText {
  private static final String ROW = "%-17s%-8s%6s %15s %8s %8s %13s %8s";

  private final SummaryText text;

  PartitionText(SummaryText text) {
    this.text = text;
  }

  void partition(Summary partition) {
    text.line(
        "Partition",
        "%s%s",
        SummaryText.counted(partition.getLong("parts"), "part"),
        origin(partition));
    notes(partition);
    text.line(
        "Cut",
        "%s (%.2f%%); communication volume %,d",
        SummaryText.counted(partition.getLong("cut_edges"), "edge"),
        100 * partition.getDouble("cut_fraction"),
        partition.getLong("communication_volume"));
    if (partition.has("cut_cost")) {
      text.line("", "by the table it costs %,.6g", partition.getDouble("cut_cost"));
    }
    text.line(
        "Balance",
        "the largest part has %.3f times the mean in vertices, %.3f in edges",
        partition.getDouble("max_load"),
        partition.getDouble("max_edge_load"));
  }

  private static String origin(Summary partition) {
    if (!partition.has("method")) {
      return partition.has("file") ? " from " + partition.getString("file") : "";
    }
    StringBuilder origin = new StringBuilder(" by " + partition.getString("method"));
    if (partition.has("order")) {
      long passes = partition.getLong("passes");
      origin.append(
          ", %d %s in %s order"
              .formatted(passes, passes == 1 ? "pass" : "passes", partition.getString("order")));
    }
    if (partition.has("streamed") && partition.getBoolean("streamed")) {
      origin.append(", streamed from the file");
    }
    if (partition.has("seconds")) {
      origin.append(" (%.2f s)".formatted(partition.getDouble("seconds")));
    }
    return origin.toString();
  }

  void comparison(Summary comparison) {
    List<Summary> rows = comparison.getList("rows", Summary.class);
    text.line(
        "Compared",
        "mean and standard deviation of %s; loads are the largest over the mean",
        SummaryText.counted(rows.get(0).getLong("runs"), "run"));
    text.line("gpmetis", "%s", comparison.getString("gpmetis"));
    notes(comparison);
    long parts = 0;
    for (Summary row : rows) {
      if (row.getLong("parts") != parts) {
        parts = row.getLong("parts");
        text.line(
            parts + " parts",
            ROW,
            "method",
            "order",
            "passes",
            "cut, %",
            "vertices",
            "edges",
            "volume",
            "seconds");
      }
      row(row);
    }
  }

  private void row(Summary row) {
    text.line(
        "",
        ROW,
        row.getString("method"),
        row.has("order") ? row.getString("order") : "",
        row.has("passes") ? Long.toString(row.getLong("passes")) : "",
        "%.2f ± %5.2f"
            .formatted(100 * row.getDouble("cut_fraction"), 100 * row.getDouble("cut_fraction_sd")),
        "%.3f".formatted(row.getDouble("max_load")),
        "%.3f".formatted(row.getDouble("max_edge_load")),
        "%,.0f".formatted(row.getDouble("communication_volume")),
        "%.3f".formatted(row.getDouble("seconds")));
  }

  private void notes(Summary section) {
    if (section.has("notes")) {
      section.getList("notes", String.class).forEach(note -> text.line("", "%s", note));
    }
  }
}
