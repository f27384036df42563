package org.graphmine.cli;

import java.util.List;
import org.graphmine.engine.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "diameter",
    description = "The neighbourhood function, effective diameter, average distance and radii.",
    footer = {
      "  graphmine diameter edges.txt",
      "  graphmine diameter edges.txt --registers 256",
      "  graphmine diameter edges.txt --exact --directed"
    })
final class DiameterVerb extends AnalysisVerb {
  @Mixin private DiameterOptions diameter;

  @Override
  List<Analysis> analyses() {
    return List.of(diameter.analysis());
  }
}
