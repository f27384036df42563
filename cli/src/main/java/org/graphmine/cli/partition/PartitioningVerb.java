package org.graphmine.cli.partition;

import org.graphmine.api.Graphmine;
import org.graphmine.cli.common.GraphVerb;
import org.graphmine.formats.ReadOptions;
import picocli.CommandLine.Option;

/** A verb that makes or scores partitions, by count or by weight. */
abstract class PartitioningVerb extends GraphVerb {
  @Option(
      names = "--weighted",
      order = 22,
      description =
          "Cutting an edge costs its weight, and a METIS file's vertex weights are what is"
              + " balanced.")
  private boolean weighted;

  final boolean isWeighted() {
    return weighted;
  }

  @Override
  protected final void configure(Graphmine graph, ReadOptions reading) {
    reading.weighted(weighted);
  }
}
