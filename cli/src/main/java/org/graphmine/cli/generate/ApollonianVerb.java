package org.graphmine.cli.generate;

import org.graphmine.formats.generate.Apollonian;
import org.graphmine.formats.generate.GraphModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "apollonian",
    description = "A planar graph with power-law degrees, grown by splitting triangles.",
    footer = "  graphmine generate apollonian --steps 10000 -o planar")
final class ApollonianVerb extends ModelVerb {
  @Option(
      names = "--steps",
      required = true,
      paramLabel = "T",
      order = 1,
      description = "There are T + 3 vertices and 3T + 3 edges.")
  private int steps;

  @Override
  GraphModel model() {
    return new Apollonian(steps);
  }
}
