package org.graphmine.report.structure;

import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.number;
import static org.graphmine.report.content.Formats.shortened;

import com.google.common.base.Ascii;
import java.util.Optional;
import org.graphmine.computations.centrality.CentralityResult;
import org.graphmine.computations.centrality.CentralityResult.Scores;
import org.graphmine.engine.result.Interval;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.report.content.Cell;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;
import org.graphmine.report.mining.Distributions;

/** Harmonic and betweenness centrality: the distribution of each, and its highest values. */
public record CentralitySection(CentralityResult centrality) implements Section {
  private static final int VALUES_PRINTED = 3;

  public static Optional<Section> find(ResultView result) {
    return CentralityResult.find(result).map(CentralitySection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Centrality",
        "%s",
        centrality.exact()
            ? "exact"
            : "estimated from " + counted(centrality.samples(), "source") + ", with 95% intervals");
    print("harmonic", centrality.harmonic(), text);
    print("betweenness", centrality.betweenness(), text);
  }

  private static void print(String name, Scores scores, TextLines text) {
    int printed = Math.min(VALUES_PRINTED, positiveValues(scores));
    text.addDetail("%s: %s", name, printed == 0 ? "0 at every vertex" : "the highest are");
    for (int index = 0; index < printed; index++) {
      VertexValue<Double> entry = scores.top().get(index);
      String range =
          estimateAt(scores, index)
              .map(
                  interval ->
                      " (" + number(interval.low()) + " to " + number(interval.high()) + ")")
              .orElse("");
      text.addDetail("  %-10s %s", number(entry.value()) + range, entry.vertex());
    }
  }

  @Override
  public void addTo(PageContent page) {
    add(
        "Harmonic centrality",
        "is nearest to all others, by the sum of 1/distance",
        centrality.harmonic(),
        page);
    add(
        "Betweenness",
        "lies on the most shortest paths between others",
        centrality.betweenness(),
        page);
  }

  private void add(String title, String meaning, Scores scores, PageContent page) {
    if (positiveValues(scores) == 0) {
      return;
    }
    String name = Ascii.toLowerCase(title);
    VertexValue<Double> first = scores.top().get(0);
    page.add(
        Headline.of(
                first.value(),
                "highest " + name,
                "Vertex " + shortened(first.vertex()) + " " + meaning + ".")
            .withInterval(estimateAt(scores, 0)));
    page.add(Distributions.ofRealValues(title, name, scores.distribution()));
    page.add(
        centrality.exact()
            ? Table.ofTopVertices("Highest " + name, name, scores.top())
            : estimates(name, scores));
  }

  private static Table estimates(String name, Scores scores) {
    Table table = new Table("Highest " + name, "vertex", "estimate", "95% from", "to");
    for (int index = 0; index < positiveValues(scores); index++) {
      VertexValue<Double> entry = scores.top().get(index);
      Interval interval = scores.interval(index);
      table.addRow(
          Cell.of(entry.vertex()),
          Cell.of(entry.value()),
          Cell.of(interval.low()),
          Cell.of(interval.high()));
    }
    return table;
  }

  private static int positiveValues(Scores scores) {
    return (int) scores.top().stream().filter(entry -> entry.value() > 0).count();
  }

  private static Optional<Interval> estimateAt(Scores scores, int index) {
    return scores.topErrors().get(index) > 0
        ? Optional.of(scores.interval(index))
        : Optional.empty();
  }
}
