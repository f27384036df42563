package org.graphmine.report.partitioning;

import java.util.Optional;
import org.graphmine.engine.result.PlacementResult;
import org.graphmine.engine.result.RunStatistics;
import org.graphmine.formats.result.ResultView;
import org.graphmine.report.content.PageContent;
import org.graphmine.report.content.Section;
import org.graphmine.report.content.TextLines;

/** How a Giraph job placed its vertices on the workers, and the traffic that resulted. */
public record PlacementSection(PlacementResult placement, RunStatistics run) implements Section {
  public static Optional<Section> find(ResultView result) {
    return PlacementResult.find(result)
        .map(found -> new PlacementSection(found, RunStatistics.of(result.summary())));
  }

  @Override
  public void print(TextLines text) {
    text.add(
        "Placement",
        "by %s; the workers sent %,.1f MB",
        placement.method(),
        run.remoteBytes() / 1e6);
    if (placement.unplacedVertices() > 0) {
      text.addDetail(
          "the partition lacks %,d of the vertices, which were hashed",
          placement.unplacedVertices());
    }
  }

  /** Adds nothing: the page gives the traffic in its description of the run. */
  @Override
  public void addTo(PageContent page) {}
}
