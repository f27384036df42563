package org.graphmine.cli.structure;

import java.util.List;
import org.graphmine.cli.analysis.AnalysisVerb;
import org.graphmine.computations.paths.ShortestPaths;
import org.graphmine.engine.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code graphmine paths}. */
@Command(
    name = "paths",
    description = "Shortest paths: each vertex's distance from some sources, along the arcs.",
    footer = {
      "  graphmine paths edges.txt --from alice",
      "  graphmine paths roads.csv --from 7 --from 12 --weighted --undirected"
    })
public final class PathsVerb extends AnalysisVerb {
  @Option(
      names = "--from",
      required = true,
      paramLabel = "ID",
      order = 1,
      description = "A source. Repeat it for the distance from the nearest of several.")
  private List<String> sources;

  @Option(
      names = "--weighted",
      order = 2,
      description =
          "Add up the weights of the arcs instead of counting hops. Of repeated arcs, the least"
              + " weight counts.")
  private boolean weighted;

  @Override
  protected List<Task<?>> analyses() {
    return List.of(new ShortestPaths(sources));
  }

  @Override
  protected boolean isWeighted() {
    return weighted;
  }
}
