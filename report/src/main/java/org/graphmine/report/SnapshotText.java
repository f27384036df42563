package org.graphmine.report;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import org.graphmine.formats.result.Summary;

/** The table of snapshots in the short summary. */
final class SnapshotText {

  private SnapshotText() {}

  static void write(List<Summary> snapshots, SummaryText text) {
    text.line(
        "Snapshots",
        "%-20s %11s %13s %9s %14s  %s",
        "up to",
        "vertices",
        "edges",
        "diameter",
        "triangles",
        "largest components");
    boolean dates = false;
    for (Summary snapshot : snapshots) {
      long time = snapshot.getLong("time");
      text.line(
          "",
          "%-20s %,11d %,13d %9.1f %,14d  %s",
          dates ? Instant.ofEpochSecond(time).toString() : Long.toString(time),
          snapshot.getLong("vertices"),
          snapshot.getLong("edges"),
          snapshot.getDouble("effective_diameter"),
          snapshot.getLong("triangles"),
          snapshot.getList("largest_components", Long.class).stream()
              .map(String::valueOf)
              .collect(Collectors.joining(", ")));
    }
  }
}
