package org.graphmine.report.mining;

import java.util.List;
import java.util.Optional;
import org.graphmine.computations.pagerank.RandomWalkResult;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.report.content.Headline;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.Table;
import org.graphmine.report.content.TextLines;

/** A random walk with restart: whether it converged, and the vertices closest to its seeds. */
public record RandomWalkSection(RandomWalkResult walk) implements Section {
  private static final int VERTICES_PRINTED = 10;

  public static Optional<Section> find(ResultView result) {
    return RandomWalkResult.find(result).map(RandomWalkSection::new);
  }

  @Override
  public void print(TextLines text) {
    List<VertexValue<Double>> closest =
        walk.top().stream()
            .filter(entry -> entry.value() > 0 && !walk.seeds().contains(entry.vertex()))
            .toList();
    text.add(
        "Walk",
        "%s; %s",
        IterationText.convergence(walk.converged(), walk.iterations(), walk.lastChange()),
        closest.isEmpty()
            ? "no other vertex comes near the seeds"
            : "after the seeds, the closest are");
    IterationText.printTop(closest, VERTICES_PRINTED, text);
  }

  @Override
  public void addTo(PageContent page) {
    page.add(
        Headline.count(
            walk.iterations(),
            "iteration of the walk",
            "iterations of the walk",
            IterationText.outcome(walk.converged(), walk.top())));
    page.add(Distributions.ofRealValues("Closeness", "Closeness", walk.distribution()));
    page.add(Table.ofTopVertices("Closest to the seeds", "closeness", walk.top()));
  }
}
