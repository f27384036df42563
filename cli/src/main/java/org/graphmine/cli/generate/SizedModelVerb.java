package org.graphmine.cli.generate;

import picocli.CommandLine.Option;

/** A verb for a model that is given its number of vertices. */
abstract class SizedModelVerb extends ModelVerb {
  @Option(
      names = "--vertices",
      required = true,
      paramLabel = "N",
      order = 1,
      description = "Ids lie below N.")
  private int vertices;

  final int vertices() {
    return vertices;
  }
}
