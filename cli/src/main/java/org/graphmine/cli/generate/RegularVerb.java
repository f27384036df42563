package org.graphmine.cli.generate;

import org.graphmine.formats.generate.GraphModel;
import org.graphmine.formats.generate.Regular;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "regular",
    description = "A simple graph in which all vertices have one degree.",
    footer = "  graphmine generate regular --vertices 1000 --degree 3 -o cubic")
final class RegularVerb extends SizedModelVerb {
  @Option(
      names = "--degree",
      required = true,
      paramLabel = "D",
      order = 2,
      description = "The degree of every vertex.")
  private int degree;

  @Override
  GraphModel model() {
    return new Regular(vertices(), degree);
  }
}
