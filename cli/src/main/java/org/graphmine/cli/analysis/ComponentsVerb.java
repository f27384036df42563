package org.graphmine.cli.analysis;

import java.util.List;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.strong.StrongComponents;
import org.graphmine.engine.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code graphmine components}. */
@Command(
    name = "components",
    description = "Weakly or strongly connected components, each labelled by its smallest id.",
    footer = {
      "  graphmine components edges.txt -o components",
      "  graphmine components links.txt --strong"
    })
public final class ComponentsVerb extends AnalysisVerb {
  @Option(
      names = "--strong",
      order = 1,
      description =
          "Find strong components, in which every vertex has a path along the arcs to every other,"
              + " and the bow tie around the largest. The graph must fit one worker.")
  private boolean strong;

  @Override
  protected List<Task<?>> analyses() {
    return List.of(strong ? new StrongComponents() : new Components());
  }
}
