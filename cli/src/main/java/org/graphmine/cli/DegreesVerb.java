package org.graphmine.cli;

import java.util.List;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.engine.Analysis;
import picocli.CommandLine.Command;

@Command(
    name = "degrees",
    description = "Each vertex's degree, in-degree and out-degree, and their distributions.",
    footer = "  graphmine degrees edges.txt -o degrees")
final class DegreesVerb extends AnalysisVerb {
  @Override
  List<Analysis> analyses() {
    return List.of(new Degrees());
  }
}
