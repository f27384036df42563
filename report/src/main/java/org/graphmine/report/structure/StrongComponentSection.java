package org.graphmine.report.structure;

import static org.graphmine.report.content.Axis.log;
import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.percent;

import java.util.Optional;
import org.graphmine.computations.strong.StrongComponentResult;
import org.graphmine.computations.strong.StrongComponentResult.BowTie;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.BowTiePlot;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.TextLines;
import org.graphmine.report.mining.Distributions;

/** The strong components: their number and sizes, and the bow tie around the largest. */
public record StrongComponentSection(StrongComponentResult components) implements Section {
  public static Optional<Section> find(ResultView result) {
    return StrongComponentResult.find(result).map(StrongComponentSection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Strong",
        "%s; the largest has %,d of the vertices (%s)",
        counted(components.count(), "component"),
        components.largest(),
        shareOf(components.largest()));
    if (hasBowTie()) {
      BowTie tie = components.bowTie();
      text.addDetail(
          "bow tie: %s reach it, it reaches %s, and %s do neither",
          withShare(tie.in()), withShare(tie.out()), withShare(tie.other()));
    } else if (components.largest() == 1) {
      text.addDetail("the graph has no cycle, loops aside");
    }
  }

  @Override
  public void addTo(PageContent page) {
    page.add(
        Headline.count(
            components.count(),
            "strong component",
            "strong components",
            components.largest() == 1
                ? "Each is one vertex: the graph has no cycle, loops aside."
                : "The largest holds " + shareOf(components.largest()) + " of the vertices."));
    if (hasBowTie()) {
      BowTie tie = components.bowTie();
      page.add(BowTiePlot.of(tie.in(), components.largest(), tie.out(), tie.other()));
    }
    if (components.sizeDistribution().size() > 1) {
      page.add(sizes());
    }
  }

  /**
   * Without a cycle its centre would be an arbitrary vertex. An undirected graph has no vertex in
   * either wing.
   */
  private boolean hasBowTie() {
    return components.largest() > 1 && components.bowTie().in() + components.bowTie().out() > 0;
  }

  private String withShare(long vertices) {
    return format("%,d (%s)", vertices, shareOf(vertices));
  }

  private String shareOf(long vertices) {
    BowTie tie = components.bowTie();
    return percent((double) vertices / (components.largest() + tie.in() + tie.out() + tie.other()));
  }

  private Plot sizes() {
    Plot plot =
        new Plot(
            Plot.Kind.SCATTER,
            "Strong component sizes",
            "A vertex that lies on no cycle is a component of size 1.",
            log("size"),
            log("components"));
    Distributions.addCounts(components.sizeDistribution(), plot.addSeries("components"));
    return plot;
  }
}
