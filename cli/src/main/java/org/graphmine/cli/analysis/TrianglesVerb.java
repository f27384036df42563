package org.graphmine.cli.analysis;

import java.util.List;
import org.graphmine.engine.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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

  @Override
  protected List<Task<?>> analyses() {
    return List.of(triangles.analysis());
  }
}
