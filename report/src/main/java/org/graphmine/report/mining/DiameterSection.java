package org.graphmine.report.mining;

import static org.graphmine.report.content.Axis.linear;
import static org.graphmine.report.content.Axis.whole;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.number;

import java.util.List;
import java.util.Optional;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.computations.neighbourhood.DiameterResult;
import org.graphmine.engine.result.Interval;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Series;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;

/** The distances: the effective diameter, the neighbourhood function, and the radii. */
public record DiameterSection(DiameterResult distances) implements Section {
  /** An exact search has no cap on hops, and a point for each could fill the page. */
  private static final int MAX_HOPS_PLOTTED = 1000;

  public static Optional<Section> find(ResultView result) {
    return DiameterResult.find(result).map(DiameterSection::new);
  }

  @Override
  public void print(TextLines text) {
    if (distances.averageDistance() == 0) {
      text.add("Diameter", "no two vertices are found to be connected");
      return;
    }
    text.add(
        "Diameter",
        "90%% of connected pairs are within %s%s",
        hops(distances.effective(), distances.effectiveInterval()),
        distances.directed() ? ", along arcs" : "");
    text.addDetail(
        "the average distance is %s",
        hops(distances.averageDistance(), distances.averageDistanceInterval()));
    if (!distances.converged()) {
      text.addDetail(
          "both are too low: the search stopped at its cap of %d hops; --exact has no cap",
          Diameter.MAX_HOPS);
      return;
    }
    VertexValue<Long> largestRadius = distances.top().get(0);
    text.addDetail(
        "the longest is %s%,d; the largest radius is %s%,d (vertex %s)",
        distances.exact() ? "" : "at least ",
        distances.longest(),
        distances.exact() ? "" : "about ",
        largestRadius.value(),
        largestRadius.vertex());
  }

  private String hops(double value, Optional<Interval> interval) {
    if (interval.isEmpty() || !distances.converged()) {
      return format("%.2f hops", value);
    }
    return format(
        "about %.2f hops (95%% interval %.2f to %.2f)",
        value, interval.get().low(), interval.get().high());
  }

  @Override
  public void addTo(PageContent page) {
    page.add(effectiveDiameter());
    page.add(
        Headline.of(
                distances.averageDistance(),
                "average distance",
                "The mean number of hops between two connected vertices.")
            .withInterval(distances.averageDistanceInterval()));
    if (distances.longestIsExact()) {
      page.add(Headline.of(distances.longest(), "diameter", "The longest of all shortest paths."));
    }
    page.add(neighbourhoodFunction());
    page.add(radii());
    page.add(
        Distributions.againstDegree(
            "Radius against degree",
            "Well connected vertices are usually central.",
            linear("radius"),
            distances.radiusByDegree()));
    page.add(
        Table.ofTopVertices("Largest radius", "radius", distances.top()),
        PageContent.Position.LAST);
  }

  private Headline effectiveDiameter() {
    String hops = number(Math.round(10 * distances.effective()) / 10.0);
    Headline headline =
        Headline.of(
                distances.effective(),
                "effective diameter",
                "90% of connected pairs are within " + hops + " hops.")
            .withInterval(distances.effectiveInterval());
    return distances.converged()
        ? headline
        : headline.withSentence("It is too low: the search stopped at its cap on hops.");
  }

  private Plot neighbourhoodFunction() {
    Plot plot =
        new Plot(
            Plot.Kind.LINE,
            "Neighbourhood function",
            "The dashed line is the effective diameter.",
            whole("hops"),
            linear("pairs within reach"));
    Series series = plot.addSeries("pairs");
    List<Long> pairs = distances.neighbourhoodFunction();
    int step = 1 + pairs.size() / MAX_HOPS_PLOTTED;
    for (int hop = 0; hop < pairs.size(); hop += step) {
      series.add(hop, pairs.get(hop));
    }
    series.markAt(distances.effective());
    return plot;
  }

  private Plot radii() {
    Plot plot =
        new Plot(
            Plot.Kind.BAR,
            "Radii",
            "A vertex's radius is the distance that covers 90% of the vertices it can reach.",
            whole("radius"),
            linear("vertices"));
    Distributions.addCounts(distances.radiusDistribution(), plot.addSeries("vertices"));
    return plot;
  }
}
