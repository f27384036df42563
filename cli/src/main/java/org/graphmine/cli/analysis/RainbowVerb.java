package org.graphmine.cli.analysis;

import java.util.List;
import org.graphmine.cli.common.GraphVerb;
import org.graphmine.computations.rainbow.Rainbow;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.Task;
import picocli.CommandLine.Command;

/** {@code graphmine rainbow}. */
@Command(
    name = "rainbow",
    description =
        "Colours the edges so that every two vertices are joined by a path of distinct colours. It"
            + " runs on one machine, on a connected graph of up to 100,000 vertices and a million"
            + " edges.",
    footer = "  graphmine rainbow edges.txt -o colouring")
public final class RainbowVerb extends GraphVerb {
  @Override
  protected List<Task<?>> tasks(RunOptions options) {
    noteUnusedGiraphOptions(options);
    return List.of(new Rainbow());
  }
}
