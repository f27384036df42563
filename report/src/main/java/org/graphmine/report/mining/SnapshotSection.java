package org.graphmine.report.mining;

import static org.graphmine.report.content.Axis.dates;
import static org.graphmine.report.content.Axis.linear;
import static org.graphmine.report.content.Axis.log;

import com.google.common.base.Joiner;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.graphmine.computations.snapshots.Snapshot;
import org.graphmine.computations.snapshots.SnapshotResult;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Axis;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Series;
import org.graphmine.report.content.TextLines;

/** How the graph grew over time. */
public record SnapshotSection(SnapshotResult history) implements Section {
  private static final List<String> COMPONENT_RANKS = List.of("first", "second", "third");

  public static Optional<Section> find(ResultView result) {
    return SnapshotResult.find(result).map(SnapshotSection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Snapshots",
        "%-20s %11s %13s %9s %14s  %s",
        "up to",
        "vertices",
        "edges",
        "diameter",
        "triangles",
        "largest components");
    boolean dates = history.timesAreDates();
    for (Snapshot snapshot : history.snapshots()) {
      text.addDetail(
          "%-20s %,11d %,13d %9.1f %,14d  %s",
          dates
              ? Instant.ofEpochSecond(snapshot.time()).toString()
              : Long.toString(snapshot.time()),
          snapshot.vertices(),
          snapshot.edges(),
          snapshot.effectiveDiameter(),
          snapshot.triangles(),
          Joiner.on(", ").join(snapshot.largestComponents()));
    }
  }

  @Override
  public void addTo(PageContent page) {
    Axis time = history.timesAreDates() ? dates("date") : linear("time");
    page.add(growth(time));
    page.add(largestComponents(time));
    page.add(effectiveDiameter(time));
  }

  private Plot growth(Axis time) {
    Plot plot = new Plot(Plot.Kind.LINE, "Growth", "", time, log("count"));
    Series vertices = plot.addSeries("vertices");
    Series edges = plot.addSeries("edges");
    Series triangles = plot.addSeries("triangles");
    for (Snapshot snapshot : history.snapshots()) {
      vertices.add(snapshot.time(), snapshot.vertices());
      edges.add(snapshot.time(), snapshot.edges());
      triangles.add(snapshot.time(), snapshot.triangles());
    }
    return plot;
  }

  private Plot largestComponents(Axis time) {
    Plot plot =
        new Plot(Plot.Kind.LINE, "The largest components over time", "", time, log("vertices"));
    for (int rank = 0; rank < COMPONENT_RANKS.size(); rank++) {
      Series series = plot.addSeries(COMPONENT_RANKS.get(rank));
      for (Snapshot snapshot : history.snapshots()) {
        if (rank < snapshot.largestComponents().size()) {
          series.add(snapshot.time(), snapshot.largestComponents().get(rank));
        }
      }
    }
    return plot;
  }

  private Plot effectiveDiameter(Axis time) {
    Plot plot =
        new Plot(
            Plot.Kind.LINE,
            "Effective diameter over time",
            "In most real graphs it shrinks as they grow.",
            time,
            linear("hops"));
    Series series = plot.addSeries("effective diameter");
    for (Snapshot snapshot : history.snapshots()) {
      series.add(snapshot.time(), snapshot.effectiveDiameter());
    }
    return plot;
  }
}
