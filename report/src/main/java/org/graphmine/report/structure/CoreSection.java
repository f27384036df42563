package org.graphmine.report.structure;

import static org.graphmine.report.content.Axis.log;
import static org.graphmine.report.content.Axis.whole;
import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;

import java.util.Optional;
import org.graphmine.computations.cores.CoreResult;
import org.graphmine.engine.result.Bin;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Plot;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Series;
import org.graphmine.report.content.TextLines;
import org.graphmine.report.mining.Distributions;

/** The k-cores: the innermost, and the size of each. */
public record CoreSection(CoreResult cores) implements Section {

  public static Optional<Section> find(ResultView result) {
    return CoreResult.find(result).map(CoreSection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add("Cores", "the innermost is the %,d-core, with %s", cores.max(), innermost());
  }

  @Override
  public void addTo(PageContent page) {
    page.add(
        Headline.of(
            cores.max(),
            "highest core number",
            format(
                "The innermost core has %s, each with at least %s in it.",
                innermost(), counted(cores.max(), "neighbour"))));
    page.add(sizes());
  }

  private String innermost() {
    return counted(cores.innermost(), "vertex", "vertices");
  }

  private Plot sizes() {
    Plot plot =
        new Plot(
            Plot.Kind.SCATTER,
            "Cores",
            "The k-shell has the vertices of core number k, and the k-core those of k or more.",
            whole("k"),
            log("vertices"));
    Series core = plot.addSeries("k-core");
    long remaining = cores.distribution().stream().mapToLong(Bin::count).sum();
    for (Bin shell : cores.distribution()) {
      core.add(shell.lowest(), remaining);
      remaining -= shell.count();
    }
    Distributions.addCounts(cores.distribution(), plot.addSeries("k-shell"));
    return plot;
  }
}
