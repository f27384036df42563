package org.graphmine.cli.generate;

import org.graphmine.formats.generate.ChungLu;
import org.graphmine.formats.generate.GraphModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "chung-lu",
    description = "An undirected graph whose expected degrees follow a power law.",
    footer = "  graphmine generate chung-lu --vertices 100000 --exponent 2.2 -o skewed")
final class ChungLuVerb extends SizedModelVerb {
  @Option(
      names = "--degree",
      paramLabel = "D",
      order = 2,
      description = "The mean degree. Default: ${DEFAULT-VALUE}.")
  private double degree = 10;

  @Option(
      names = "--exponent",
      paramLabel = "B",
      order = 3,
      description =
          "The share of degree d falls as d^-B, for a B above 2. Default: ${DEFAULT-VALUE}.")
  private double exponent = 2.5;

  @Override
  GraphModel model() {
    return new ChungLu(vertices(), degree, exponent);
  }
}
