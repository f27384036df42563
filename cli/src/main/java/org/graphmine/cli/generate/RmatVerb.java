package org.graphmine.cli.generate;

import org.graphmine.formats.generate.GraphModel;
import org.graphmine.formats.generate.Rmat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "rmat",
    description = "A directed, skewed Kronecker graph. The defaults are Graph500's.",
    footer = "  graphmine generate rmat --scale 20 -o rmat20")
final class RmatVerb extends ModelVerb {
  @Option(
      names = "--scale",
      required = true,
      paramLabel = "S",
      order = 1,
      description = "Ids lie below 2^S.")
  private int scale;

  @Option(
      names = "--edge-factor",
      paramLabel = "F",
      order = 2,
      description = "There are F * 2^S arcs, with loops and repeats. Default: ${DEFAULT-VALUE}.")
  private int edgeFactor = 16;

  @Option(
      names = "--a",
      paramLabel = "P",
      order = 3,
      description = "The probability of the top left quarter. Default: ${DEFAULT-VALUE}.")
  private double topLeft = 0.57;

  @Option(
      names = "--b",
      paramLabel = "P",
      order = 4,
      description = "The probability of the top right quarter. Default: ${DEFAULT-VALUE}.")
  private double topRight = 0.19;

  @Option(
      names = "--c",
      paramLabel = "P",
      order = 5,
      description = "The probability of the bottom left quarter. Default: ${DEFAULT-VALUE}.")
  private double bottomLeft = 0.19;

  @Override
  GraphModel model() {
    return new Rmat(scale, edgeFactor, topLeft, topRight, bottomLeft);
  }
}
