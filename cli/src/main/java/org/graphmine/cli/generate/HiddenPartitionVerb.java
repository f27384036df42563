package org.graphmine.cli.generate;

import org.graphmine.formats.generate.GraphModel;
import org.graphmine.formats.generate.HiddenPartition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "hidden-partition",
    description =
        "Equal clusters, hidden among shuffled ids. What was planted is listed in vertices.tsv.",
    footer = "  graphmine generate hidden-partition --vertices 5000 --parts 8 -o hidden")
final class HiddenPartitionVerb extends SizedModelVerb {
  @Option(
      names = "--parts",
      required = true,
      paramLabel = "K",
      order = 2,
      description = "The number of clusters.")
  private int parts;

  @Option(
      names = {"--p", "--inside"},
      paramLabel = "P",
      order = 3,
      description = "The probability of an edge inside a cluster. Default: ${DEFAULT-VALUE}.")
  private double inside = 0.8;

  @Option(
      names = {"--q", "--across"},
      paramLabel = "Q",
      order = 4,
      description = "The probability of an edge between clusters. Default: ${DEFAULT-VALUE}.")
  private double across = 0.5;

  @Override
  GraphModel model() {
    return new HiddenPartition(vertices(), parts, inside, across);
  }
}
