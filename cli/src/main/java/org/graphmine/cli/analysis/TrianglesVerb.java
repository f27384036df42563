package org.graphmine.cli.analysis;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.graphmine.computations.clustering.DirectedClustering;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graphmine triangles}. */
@Command(
    name = "triangles",
    description = "Triangles, in all and through each vertex, and clustering.",
    footer = {
      "  graphmine triangles friendships.txt -o triangles",
      "  graphmine triangles big.txt --method wedges --error 0.01",
      "  graphmine triangles huge.txt --method colorful --colours 10"
    })
public final class TrianglesVerb extends AnalysisVerb {
  @Mixin private TrianglesOptions triangles;

  // Not among the options that analyze shares, where --directed is the diameter's.
  @Option(
      names = "--directed",
      order = 35,
      description =
          "Also give each vertex's directed clustering: the share of the possible arcs among its"
              + " neighbours that exist.")
  private boolean directed;

  @Override
  protected List<Task<?>> analyses() {
    Task<?> undirected = triangles.analysis();
    checkArgument(!directed || undirected instanceof Triangles, "--directed is for --method exact");
    return List.of(directed ? new DirectedClustering() : undirected);
  }
}
