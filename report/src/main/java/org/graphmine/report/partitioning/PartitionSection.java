package org.graphmine.report.partitioning;

import static org.graphmine.report.content.Axis.linear;
import static org.graphmine.report.content.Axis.whole;
import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.number;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.graphmine.formats.result.ResultView;
import org.graphmine.partitioners.PartitionResult;
import org.graphmine.partitioners.WeightedMeasures;
import org.graphmine.report.content.Axis;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Series;
import org.graphmine.report.content.TextLines;

/** A partition that was made or evaluated: its cut, its balance, and the edges between parts. */
public record PartitionSection(PartitionResult partition) implements Section {
  private static final int MAX_BARS = 256;

  public static Optional<Section> find(ResultView result) {
    return PartitionResult.find(result).map(PartitionSection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add("Partition", "%s%s", counted(partition.parts(), "part"), origin());
    text.addDetails(partition.notes());
    text.add(
        "Cut",
        "%s (%.2f%%); communication volume %,d",
        counted(partition.cutEdges(), "edge"),
        100 * partition.cutFraction(),
        partition.communicationVolume());
    partition
        .weighted()
        .ifPresent(
            weighted ->
                text.addDetail(
                    "the cut weight is %s (%.2f%% of all edge weight)",
                    number(weighted.cutWeight()), 100 * weighted.cutFraction()));
    if (partition.cutCost().isPresent()) {
      text.addDetail("by the cost table, the cut costs %,.6g", partition.cutCost().getAsDouble());
    }
    text.add(
        "Balance",
        "the largest part has %.3f times the mean in vertices, %.3f in edges",
        partition.maxLoad(),
        partition.maxEdgeLoad());
    partition
        .weighted()
        .ifPresent(
            weighted ->
                text.addDetail(
                    "the heaviest part has %.3f times the mean in vertex weight",
                    weighted.maxLoad()));
  }

  /** The method that made the partition, or the file that it was read from. */
  private String origin() {
    if (partition.method().isEmpty()) {
      return partition.file().map(file -> " from " + file).orElse("");
    }
    StringBuilder origin = new StringBuilder(" by " + partition.method().get());
    if (partition.order().isPresent()) {
      origin.append(
          format(
              ", %s in %s order",
              counted(partition.passes().orElseThrow(), "pass", "passes"),
              partition.order().get()));
    }
    if (partition.streamed()) {
      origin.append(", streamed from the file");
    }
    if (partition.seconds().isPresent()) {
      origin.append(format(" (%.2f s)", partition.seconds().getAsDouble()));
    }
    return origin.toString();
  }

  @Override
  public void addTo(PageContent page) {
    partition.weighted().ifPresent(weighted -> addHeadlines(weighted, page));
    page.add(
        Headline.of(
            partition.cutFraction(),
            "cut fraction",
            format(
                "%,d edges run between the %,d parts.", partition.cutEdges(), partition.parts())));
    page.add(
        Headline.of(
            partition.maxLoad(),
            "largest load",
            "The vertices of the largest part, divided by the mean."));
    page.add(loads());
    page.add(edgesBetweenParts());
  }

  private static void addHeadlines(WeightedMeasures weighted, PageContent page) {
    page.add(
        Headline.of(
            weighted.cutWeight(),
            "cut weight",
            format(
                "The edges between the parts have %.2f%% of all edge weight.",
                100 * weighted.cutFraction())));
    page.add(
        Headline.of(
            weighted.maxLoad(),
            "largest load by weight",
            "The vertex weight of the heaviest part, divided by the mean."));
  }

  private Plot loads() {
    String note = "Each part's load, divided by the mean.";
    if (partition.parts() > MAX_BARS) {
      note += " A bar shows the heaviest of several consecutive parts.";
    }
    Plot plot = new Plot(Plot.Kind.BAR, "Loads", note, whole("part"), linear("load over the mean"));
    partition
        .weighted()
        .ifPresent(weighted -> addBars(weighted.loads(), plot.addSeries("vertex weight")));
    addBars(partition.loads(), plot.addSeries("vertices"));
    addBars(partition.edgeLoads(), plot.addSeries("edges"));
    return plot;
  }

  private static void addBars(List<? extends Number> loads, Series bars) {
    double mean = loads.stream().mapToDouble(Number::doubleValue).average().orElseThrow();
    int partsPerBar = IntMath.divide(loads.size(), MAX_BARS, RoundingMode.UP);
    for (int first = 0; first < loads.size(); first += partsPerBar) {
      double heaviest =
          loads.subList(first, Math.min(first + partsPerBar, loads.size())).stream()
              .mapToDouble(Number::doubleValue)
              .max()
              .orElseThrow();
      bars.add(first, mean == 0 ? 1 : heaviest / mean);
    }
  }

  private Plot edgesBetweenParts() {
    List<List<Long>> edges = partition.edgesBetween();
    Axis axis = whole(edges.size() < partition.parts() ? "group of parts" : "part");
    Plot plot =
        new Plot(
            Plot.Kind.HEATMAP,
            "Edges between parts",
            "The diagonal holds the edges that are not cut. The colour scale is logarithmic.",
            axis,
            axis);
    Series cells = plot.addSeries("edges");
    for (int row = 0; row < edges.size(); row++) {
      for (int column = 0; column < edges.size(); column++) {
        cells.addCell(column, row, edges.get(row).get(column));
      }
    }
    return plot;
  }
}
