package org.graphmine.cli;

import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.engine.Analysis;
import picocli.CommandLine.Option;

/** The options of the neighbourhood function. */
final class DiameterOptions {
  @Option(
      names = "--registers",
      paramLabel = "N",
      order = 21,
      description =
          "The size of each vertex's sketch: a power of two from 8 to 1024. Four times as many"
              + " halve the error. Default: ${DEFAULT-VALUE}.")
  private int registers = Diameter.DEFAULT_REGISTERS;

  Analysis analysis() {
    return new Diameter(registers);
  }
}
