package org.graphmine.cli;

import java.util.List;
import org.graphmine.computations.components.Components;
import org.graphmine.engine.Analysis;
import picocli.CommandLine.Command;

@Command(
    name = "components",
    description = "Weakly connected components, each labelled by its smallest id.",
    footer = "  graphmine components edges.txt -o components")
final class ComponentsVerb extends AnalysisVerb {
  @Override
  List<Analysis> analyses() {
    return List.of(new Components());
  }
}
