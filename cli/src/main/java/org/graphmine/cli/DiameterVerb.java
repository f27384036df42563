package org.graphmine.cli;

import java.util.List;
import org.graphmine.engine.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "diameter",
    description = "The neighbourhood function, effective diameter and average distance.",
    footer = {"  graphmine diameter edges.txt", "  graphmine diameter edges.txt --registers 256"})
final class DiameterVerb extends AnalysisVerb {
  @Mixin private DiameterOptions diameter;

  @Override
  List<Analysis> analyses() {
    return List.of(diameter.analysis());
  }
}
