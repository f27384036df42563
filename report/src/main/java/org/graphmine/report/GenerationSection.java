package org.graphmine.report;

import static org.graphmine.report.content.Formats.counted;

import java.util.Optional;
import org.graphmine.formats.generate.GenerationResult;
import org.graphmine.formats.result.PendingResult;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.TextLines;

/** A random graph that was generated. */
record GenerationSection(GenerationResult graph) implements Section {
  static Optional<Section> find(ResultView result) {
    return GenerationResult.find(result).map(GenerationSection::new);
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Generated",
        "%s, %s in %s",
        graph.model(),
        counted(graph.edges(), "edge"),
        PendingResult.EDGES);
    graph.truthFile().ifPresent(file -> text.addDetail("the ground truth is in %s", file));
  }

  @Override
  public void addTo(PageContent page) {
    page.add(
        Headline.count(
            graph.edges(),
            "edge",
            "edges",
            "Drawn at random, and written to " + PendingResult.EDGES + "."));
  }
}
