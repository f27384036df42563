package org.graphmine.report.mining;

import static org.graphmine.report.content.Axis.log;
import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.names;

import java.util.List;
import java.util.Optional;
import org.graphmine.computations.degrees.DegreeResult;
import org.graphmine.engine.result.Bin;
import org.graphmine.engine.result.Spike;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Series;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;

/** The degrees: their mean, their distribution and its spikes, and the highest. */
public record DegreeSection(DegreeResult degrees) implements Section {
  public static Optional<Section> find(ResultView result) {
    return DegreeResult.find(result).map(DegreeSection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Degrees",
        "mean %.2f, highest %,d (vertex %s)",
        degrees.mean(),
        degrees.max(),
        degrees.top().get(0).vertex());
  }

  @Override
  public void addTo(PageContent page) {
    page.add(
        Headline.of(
            degrees.mean(),
            "mean degree",
            "The best connected vertex has " + counted(degrees.max(), "neighbour") + "."));
    page.addFindings(degrees.spikes().stream().map(DegreeSection::finding).toList());
    page.add(distribution(), PageContent.Position.FIRST);
    page.add(Table.ofTopVertices("Highest degree", "degree", degrees.top()));
  }

  private static String finding(Spike spike) {
    return format(
        "%,d vertices have degree %s, where neighbouring degrees predict %s. Examples: %s.",
        spike.count(),
        Distributions.range(spike),
        Distributions.prediction(spike.expected()),
        names(spike.examples()));
  }

  private Plot distribution() {
    Plot plot =
        new Plot(
            Plot.Kind.SCATTER,
            "Degrees",
            "A straight line is a power law, and a spike is worth a look.",
            log("degree"),
            log("vertices"));
    addDensities(degrees.distribution(), plot.addSeries("degree"));
    if (!degrees.inDistribution().equals(degrees.distribution())) {
      addDensities(degrees.inDistribution(), plot.addSeries("in"));
      addDensities(degrees.outDistribution(), plot.addSeries("out"));
    }
    return plot;
  }

  /** Divides each bin's count by its width, so that a power law stays a straight line. */
  private static void addDensities(List<Bin> bins, Series series) {
    for (Bin bin : bins) {
      series.add(Distributions.middle(bin), bin.count() / (bin.highest() - bin.lowest() + 1));
    }
  }
}
