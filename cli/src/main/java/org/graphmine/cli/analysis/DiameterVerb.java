package org.graphmine.cli.analysis;

import java.util.List;
import org.graphmine.engine.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code graphmine diameter}. */
@Command(
    name = "diameter",
    description = "The neighbourhood function, effective diameter, average distance and radii.",
    footer = {
      "  graphmine diameter edges.txt",
      "  graphmine diameter edges.txt --registers 256",
      "  graphmine diameter roads.txt --sources 1024 --longest",
      "  graphmine diameter edges.txt --exact --directed"
    })
public final class DiameterVerb extends AnalysisVerb {
  @Mixin private DiameterOptions diameter;

  @Override
  protected List<Task<?>> analyses() {
    return List.of(diameter.analysis());
  }
}
