package org.graphmine.cli.analysis;

import java.util.List;
import org.graphmine.computations.components.Components;
import org.graphmine.engine.Task;
import picocli.CommandLine.Command;

/** {@code graphmine components}. */
@Command(
    name = "components",
    description = "Weakly connected components, each labelled by its smallest id.",
    footer = "  graphmine components edges.txt -o components")
public final class ComponentsVerb extends AnalysisVerb {
  @Override
  protected List<Task<?>> analyses() {
    return List.of(new Components());
  }
}
