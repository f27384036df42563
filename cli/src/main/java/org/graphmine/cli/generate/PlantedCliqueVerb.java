package org.graphmine.cli.generate;

import org.graphmine.formats.generate.GraphModel;
import org.graphmine.formats.generate.PlantedClique;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "planted-clique",
    description = "G(n,p) with a clique hidden in it. What was planted is listed in vertices.tsv.",
    footer = "  graphmine generate planted-clique --vertices 3000 --p 0.1 --clique 30")
final class PlantedCliqueVerb extends GnpVerb {
  @Option(
      names = "--clique",
      required = true,
      paramLabel = "K",
      order = 3,
      description = "The number of vertices in the clique.")
  private int size;

  @Override
  GraphModel model() {
    return new PlantedClique(gnp(), size);
  }
}
