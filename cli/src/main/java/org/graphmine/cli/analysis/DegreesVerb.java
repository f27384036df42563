package org.graphmine.cli.analysis;

import java.util.List;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.engine.Task;
import picocli.CommandLine.Command;

/** {@code graphmine degrees}. */
@Command(
    name = "degrees",
    description = "Degrees, with assortativity, reciprocity and a power-law fit.",
    footer = "  graphmine degrees edges.txt -o degrees")
public final class DegreesVerb extends AnalysisVerb {
  @Override
  protected List<Task<?>> analyses() {
    return List.of(new Degrees());
  }
}
