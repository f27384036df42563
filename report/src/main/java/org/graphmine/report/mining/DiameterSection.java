package org.graphmine.report.mining;

import static org.graphmine.report.content.Axis.linear;
import static org.graphmine.report.content.Axis.whole;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.number;

import java.util.List;
import java.util.Optional;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.computations.neighbourhood.DiameterResult;
import org.graphmine.engine.result.Bin;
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

  /** From here on, fractions of a hop are not shown. */
  private static final int MANY_HOPS = 100;

  private static final String MOSTLY_LONE =
      "most vertices reach no other, so the effective diameter is near 0";

  public static Optional<Section> find(ResultView result) {
    return DiameterResult.find(result).map(DiameterSection::new);
  }

  @Override
  public void print(TextLines text) {
    if (distances.averageDistance() == 0) {
      text.add("Diameter", "no two vertices are found to be connected");
      return;
    }
    String within =
        "90% of connected pairs are within "
            + hops(distances.effective(), distances.effectiveInterval());
    text.add(
        "Diameter",
        "%s%s",
        isMostlyLone() ? MOSTLY_LONE : within,
        distances.directed() ? ", along arcs" : "");
    text.addDetail(
        "the average distance is %s",
        hops(distances.averageDistance(), distances.averageDistanceInterval()));
    if (!distances.converged()) {
      text.addDetail(
          "both are too low: the search stopped at its cap of %d hops; --exact has no cap",
          Diameter.MAX_HOPS);
      if (distances.longestIsExact()) {
        text.addDetail("the longest is %,d", distances.longest());
      }
      return;
    }
    VertexValue<Long> largestRadius = distances.top().get(0);
    text.addDetail(
        "the longest is %s%,d; the largest radius is %s%,d (vertex %s)",
        distances.longestIsExact() ? "" : "at least ",
        distances.longest(),
        distances.exact() ? "" : "about ",
        largestRadius.value(),
        largestRadius.vertex());
    if (isSampled()) {
      text.addDetail("estimated by searches from %s", sampledSources());
    }
  }

  /** N(h) counts each vertex with itself, and those pairs alone can make up 90%. */
  private boolean isMostlyLone() {
    return distances.effective() < 0.05;
  }

  private boolean isSampled() {
    return !distances.exact() && distances.sources().isPresent();
  }

  private String sampledSources() {
    return format(
        "%,d sampled vertices of each large component", distances.sources().orElseThrow());
  }

  private String hops(double value, Optional<Interval> interval) {
    if (interval.isEmpty() || !distances.converged()) {
      return format("%,.2f hops", value);
    }
    return format(
        value < MANY_HOPS
            ? "about %.2f hops (95%% interval %.2f to %.2f)"
            : "about %,.0f hops (95%% interval %,.0f to %,.0f)",
        value,
        interval.get().low(),
        interval.get().high());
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
                isMostlyLone()
                    ? "Most vertices reach no other, and each counts as a pair with itself."
                    : "90% of connected pairs are within " + hops + " hops.")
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
            "The dashed line is the effective diameter."
                + (isSampled() ? " The curve is estimated from " + sampledSources() + "." : ""),
            whole("hops"),
            linear("pairs within reach"));
    Series series = plot.addSeries("pairs");
    List<Long> pairs = distances.neighbourhoodFunction();
    int step = 1 + pairs.size() / MAX_HOPS_PLOTTED;
    int last = pairs.size() - 1;
    for (int hop = 0; hop < last; hop += step) {
      series.add(hop, pairs.get(hop));
    }
    series.add(last, pairs.get(last));
    series.markAt(distances.effective());
    return plot;
  }

  /** Bins widen as radii grow, so their counts are shown for each hop of their width. */
  private Plot radii() {
    List<Bin> bins = distances.radiusDistribution();
    boolean wide = bins.stream().anyMatch(bin -> bin.highest() > bin.lowest());
    Plot plot =
        new Plot(
            wide ? Plot.Kind.SCATTER : Plot.Kind.BAR,
            "Radii",
            "A vertex's radius is the distance that covers 90% of the vertices it can reach.",
            whole("radius"),
            linear(wide ? "vertices for each radius" : "vertices"));
    Series series = plot.addSeries("vertices");
    for (Bin bin : bins) {
      series.add(Distributions.middle(bin), bin.count() / (bin.highest() - bin.lowest() + 1));
    }
    return plot;
  }
}
