package org.graphmine.report;

import static org.graphmine.report.content.Formats.counted;
import static org.graphmine.report.content.Formats.format;
import static org.graphmine.report.content.Formats.number;

import com.google.common.collect.Iterables;
import java.util.Optional;
import org.graphmine.formats.result.GraphStatistics;
import org.graphmine.formats.result.InputStatistics;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.TextLines;

/** How the input was read, and the size of its graph. */
record InputSection(InputStatistics input, GraphStatistics graph) implements Section {
  private static final int NOTES_ON_PAGE = 20;

  static Optional<Section> find(ResultView result) {
    return InputStatistics.find(result.summary())
        .map(
            input -> new InputSection(input, GraphStatistics.find(result.summary()).orElseThrow()));
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Input",
        "%s, %s, %s read, %s, %s",
        input.format(),
        input.direction(),
        counted(input.arcsRead(), "edge"),
        counted(input.loops(), "loop"),
        input.repeats().isPresent()
            ? counted(input.repeats().getAsLong(), "repeat")
            : "repeats not counted");
    if (input.skippedLines() > 0) {
      text.addDetail("%s skipped", counted(input.skippedLines(), "bad line"));
    }
    text.addDetails(input.notes());
    text.add("Graph", "%s, %s", counted(graph.vertices(), "vertex", "vertices"), edgeCount());
  }

  private String edgeCount() {
    if (graph.edgesKept().isPresent()) {
      return counted(graph.edgesKept().getAsLong(), "undirected edge") + " kept as a sample";
    }
    return graph.edges().isPresent()
        ? counted(graph.edges().getAsLong(), "undirected edge")
        : counted(graph.arcs().orElseThrow(), "arc");
  }

  @Override
  public void addTo(PageContent page) {
    page.addInputNote(
        format(
            "Read as %s, %s. Edges read: %,d, loops: %,d%s, skipped lines: %,d.",
            input.format(),
            input.direction(),
            input.arcsRead(),
            input.loops(),
            input.repeats().isPresent() ? ", repeats: " + number(input.repeats().getAsLong()) : "",
            input.skippedLines()));
    for (String note : Iterables.limit(input.notes(), NOTES_ON_PAGE)) {
      page.addInputNote("Note: " + note + ".");
    }
    page.add(
        Headline.count(graph.vertices(), "vertex", "vertices", "Every distinct id in the input."));
    page.add(edgeHeadline());
  }

  private Headline edgeHeadline() {
    if (graph.edgesKept().isPresent()) {
      return Headline.count(
          graph.edgesKept().getAsLong(),
          "edge kept",
          "edges kept",
          "A sample was taken while loading.");
    }
    if (graph.edges().isPresent()) {
      return Headline.count(
          graph.edges().getAsLong(),
          "edge",
          "edges",
          "Distinct pairs, without direction, loops or repeats.");
    }
    return Headline.count(
        graph.arcs().orElseThrow(), "arc", "arcs", "Distinct edges, each with its direction.");
  }
}
