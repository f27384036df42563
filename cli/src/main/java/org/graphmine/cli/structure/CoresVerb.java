package org.graphmine.cli.structure;

import java.util.List;
import org.graphmine.cli.analysis.AnalysisVerb;
import org.graphmine.computations.cores.Cores;
import org.graphmine.engine.Task;
import picocli.CommandLine.Command;

/** {@code graphmine cores}. */
@Command(
    name = "cores",
    description = "Each vertex's k-core number, and the size of each core.",
    footer = "  graphmine cores edges.txt -o cores")
public final class CoresVerb extends AnalysisVerb {
  @Override
  protected List<Task<?>> analyses() {
    return List.of(new Cores());
  }
}
