package org.graphmine.cli;

import org.graphmine.computations.rainbow.Rainbow;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.launch.Work;
import picocli.CommandLine.Command;

@Command(
    name = "rainbow",
    description =
        "Colours the edges so that every two vertices are joined by a path of distinct colours. It"
            + " runs on one machine, on a connected graph of up to 100,000 vertices and a million"
            + " edges.",
    footer = "  graphmine rainbow edges.txt -o colouring")
final class RainbowVerb extends OneMachineVerb {
  @Override
  Work prepare(RunOptions options) {
    runOnOneMachine(options);
    Rainbow rainbow = new Rainbow(plan(options), options.seed());
    return run -> run.compute(rainbow);
  }
}
