package org.graphmine.report.mining;

import static org.graphmine.report.content.Axis.log;
import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.names;
import static org.graphmine.report.content.Formats.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphmine.computations.degrees.DegreeResult;
import org.graphmine.computations.degrees.PowerLaw;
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

/**
 * The degrees: their mean and correlation, their distribution with its fit and spikes, and the
 * highest.
 */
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
    List<String> figures = new ArrayList<>();
    if (degrees.assortativity().isPresent()) {
      figures.add(format("assortativity %.3f", degrees.assortativity().getAsDouble()));
    }
    if (degrees.reciprocity().isPresent()) {
      figures.add(format("reciprocity %.3f", degrees.reciprocity().getAsDouble()));
    }
    if (!figures.isEmpty()) {
      text.addDetail("%s", String.join(", ", figures));
    }
    if (degrees.powerLaw().isPresent()) {
      PowerLaw law = degrees.powerLaw().get();
      text.addDetail(
          "power law from degree %,d: exponent %.2f, KS distance %.3f",
          law.from(), law.exponent(), law.distance());
      text.addDetail("%s", verdict(law));
    }
    whatIsUndefined().ifPresent(reason -> text.addDetail("%s", reason));
  }

  private static String verdict(PowerLaw law) {
    String tail = counted(law.vertices(), "vertex", "vertices");
    return switch (law.quality()) {
      case PLAUSIBLE -> "a plausible fit to those " + tail;
      case TOO_DISTANT -> "a poor fit: too distant for a tail of " + tail;
      case TOO_FEW_VERTICES -> "a poor fit: the tail has only " + tail;
      case TOO_NARROW -> "a poor fit: the tail spans less than a factor of 10 in degree";
    };
  }

  /** Empty also for a result that was stored without these statistics. */
  private Optional<String> whatIsUndefined() {
    if (degrees.assortativity().isPresent()) {
      return degrees.powerLaw().isPresent()
          ? Optional.empty()
          : Optional.of("no power law: the degrees have no tail to fit");
    }
    if (degrees.max() == 0) {
      return Optional.of("no assortativity, reciprocity or power law: there are no edges");
    }
    long vertices = 0;
    long withEdges = 0;
    for (Bin bin : degrees.distribution()) {
      vertices += bin.count();
      withEdges += bin.lowest() > 0 ? bin.count() : 0;
    }
    return Math.round(degrees.mean() * vertices) == withEdges * degrees.max()
        ? Optional.of("no assortativity or power law: all vertices with edges have the same degree")
        : Optional.empty();
  }

  @Override
  public void addTo(PageContent page) {
    Headline mean =
        Headline.of(
            degrees.mean(),
            "mean degree",
            "The best connected vertex has " + counted(degrees.max(), "neighbour") + ".");
    page.add(
        whatIsUndefined()
            .map(reason -> mean.withSentence("There is " + reason + "."))
            .orElse(mean));
    addShape(page);
    page.addFindings(degrees.spikes().stream().map(DegreeSection::finding).toList());
    page.add(distribution(), PageContent.Position.FIRST);
    page.add(Table.ofTopVertices("Highest degree", "degree", degrees.top()));
  }

  private void addShape(PageContent page) {
    if (degrees.assortativity().isPresent()) {
      page.add(
          Headline.of(
              degrees.assortativity().getAsDouble(),
              "assortativity",
              "Above 0, hubs tend to be joined to hubs; below 0, to vertices of low degree."));
    }
    if (degrees.reciprocity().isPresent()) {
      double share = degrees.reciprocity().getAsDouble();
      page.add(
          Headline.of(
              share, "reciprocity", percent(share) + " of the arcs have their reverse too."));
    }
    if (degrees.powerLaw().isPresent()) {
      PowerLaw law = degrees.powerLaw().get();
      page.add(
          Headline.of(
              law.exponent(),
              "power-law exponent",
              format(
                  "From degree %,d, at a Kolmogorov-Smirnov distance of %.3f. It is %s.",
                  law.from(), law.distance(), verdict(law))));
    }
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
    degrees.powerLaw().ifPresent(law -> addFit(law, plot));
    return plot;
  }

  /** The line ends at the level of the lowest point, so that it does not stretch the axis. */
  private void addFit(PowerLaw law, Plot plot) {
    Series line =
        plot.addSeries(
            law.quality() == PowerLaw.Quality.PLAUSIBLE ? "power law" : "power law (poor fit)");
    line.drawAsLine();
    double lowest =
        degrees.distribution().stream().mapToDouble(DegreeSection::density).min().orElseThrow();
    double first = law.expectedVertices((double) law.from());
    double end =
        Math.min((double) law.to(), law.from() * Math.pow(first / lowest, 1 / law.exponent()));
    line.add(law.from(), first);
    if (end > law.from()) {
      line.add(end, law.expectedVertices(end));
    }
  }

  private static void addDensities(List<Bin> bins, Series series) {
    for (Bin bin : bins) {
      series.add(Distributions.middle(bin), density(bin));
    }
  }

  /** A bin's count divided by its width, so that a power law stays a straight line. */
  private static double density(Bin bin) {
    return bin.count() / (bin.highest() - bin.lowest() + 1);
  }
}
