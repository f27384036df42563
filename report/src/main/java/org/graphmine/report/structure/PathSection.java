package org.graphmine.report.structure;

import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.number;
import static org.graphmine.report.content.Formats.percent;
import static org.graphmine.report.content.Formats.shortened;

import java.util.Optional;
import org.graphmine.computations.paths.PathResult;
import org.graphmine.engine.result.Bin;
import org.graphmine.formats.result.GraphStatistics;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Axis;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Series;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;
import org.graphmine.report.mining.Distributions;

/** Shortest paths: how many vertices the sources reach, and at what distances. */
public record PathSection(PathResult paths, GraphStatistics graph) implements Section {
  public static Optional<Section> find(ResultView result) {
    return PathResult.find(result)
        .map(found -> new PathSection(found, GraphStatistics.find(result.summary()).orElseThrow()));
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Paths",
        "%s (%s) reached from %s",
        counted(paths.reached(), "vertex", "vertices"),
        shareReached(),
        sources());
    if (paths.reached() > paths.sources().size()) {
      text.addDetail("the farthest is %s, at %s", farthestVertex(), greatestDistance());
    } else {
      text.addDetail("no arc leads to another vertex");
    }
  }

  @Override
  public void addTo(PageContent page) {
    page.add(
        Headline.count(
            paths.reached(),
            "vertex reached",
            "vertices reached",
            format("Paths from %s lead to %s of the vertices.", sources(), shareReached())));
    page.add(
        Headline.of(
            paths.farthest(),
            "greatest distance",
            format("The farthest vertex is %s, at %s.", farthestVertex(), greatestDistance())));
    page.add(
        paths.weighted()
            ? Distributions.ofRealValues(
                "Weighted distances from the sources", "distance", paths.distribution())
            : hops());
    page.add(Table.ofTopVertices("Farthest from the sources", "distance", paths.top()));
  }

  private String sources() {
    return paths.sources().size() == 1
        ? shortened(paths.sources().get(0))
        : counted(paths.sources().size(), "source");
  }

  private String shareReached() {
    return percent((double) paths.reached() / graph.vertices());
  }

  private String farthestVertex() {
    return shortened(paths.top().get(0).vertex());
  }

  private String greatestDistance() {
    return paths.weighted()
        ? "a total weight of " + number(paths.farthest())
        : counted((long) paths.farthest(), "hop");
  }

  private Plot hops() {
    Plot plot =
        new Plot(
            Plot.Kind.LINE,
            "Hops from the sources",
            "How many vertices lie at each distance from the nearest source.",
            Axis.whole("hops"),
            Axis.linear("vertices"));
    Series series = plot.addSeries("vertices");
    for (Bin bin : paths.distribution()) {
      // A bin of high values spans several hops, and the last may reach past the farthest.
      double highest = Math.min(bin.highest(), paths.farthest());
      series.add((bin.lowest() + highest) / 2, bin.count() / (highest - bin.lowest() + 1));
    }
    return plot;
  }
}
