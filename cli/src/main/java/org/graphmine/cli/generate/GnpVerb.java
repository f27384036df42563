package org.graphmine.cli.generate;

import org.graphmine.formats.generate.Gnp;
import org.graphmine.formats.generate.GraphModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "gnp",
    description = "The Erdős-Rényi graph: each pair is joined with the same probability.",
    footer = "  graphmine generate gnp --vertices 10000 --p 0.001 -o random")
class GnpVerb extends SizedModelVerb {
  @Option(
      names = "--p",
      required = true,
      paramLabel = "P",
      order = 2,
      description = "The probability of an edge.")
  private double probability;

  final Gnp gnp() {
    return new Gnp(vertices(), probability);
  }

  @Override
  GraphModel model() {
    return gnp();
  }
}
