package org.graphmine.report.mining;

import static org.graphmine.report.content.Axis.log;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.names;
import static org.graphmine.report.content.Formats.percent;

import java.util.Optional;
import org.graphmine.computations.components.ComponentResult;
import org.graphmine.engine.result.Spike;
import org.graphmine.formats.result.GraphStatistics;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.TextLines;

/** The connected components: their number, the largest, and the distribution of their sizes. */
public record ComponentSection(ComponentResult components, GraphStatistics graph)
    implements Section {
  public static Optional<Section> find(ResultView result) {
    return ComponentResult.find(result)
        .map(
            found ->
                new ComponentSection(found, GraphStatistics.find(result.summary()).orElseThrow()));
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Components",
        "%,d; the largest has %,d of the vertices (%s)",
        components.count(),
        components.largest(),
        shareOfLargest());
  }

  @Override
  public void addTo(PageContent page) {
    page.add(
        Headline.count(
            components.count(),
            "component",
            "components",
            "The largest holds " + shareOfLargest() + " of the vertices."));
    page.addFindings(
        components.spikes().stream().map(ComponentSection::finding).toList(),
        PageContent.Position.FIRST);
    // The plot of a connected graph would be a single point.
    if (components.count() > 1) {
      page.add(sizes(), PageContent.Position.FIRST);
    }
  }

  private String shareOfLargest() {
    return percent((double) components.largest() / graph.vertices());
  }

  private static String finding(Spike spike) {
    return format(
        "%,d components have %s vertices, where neighbouring sizes predict %s. Examples: %s.",
        spike.count(),
        Distributions.range(spike),
        Distributions.prediction(spike.expected()),
        names(spike.examples()));
  }

  private Plot sizes() {
    Plot plot =
        new Plot(
            Plot.Kind.SCATTER,
            "Component sizes",
            "Points far above their neighbours are worth a look.",
            log("size"),
            log("components"));
    Distributions.addCounts(components.sizeDistribution(), plot.addSeries("components"));
    return plot;
  }
}
