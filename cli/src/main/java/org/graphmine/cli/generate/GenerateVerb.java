package org.graphmine.cli.generate;

import picocli.CommandLine.Command;

/** {@code graphmine generate}. */
@Command(
    name = "generate",
    description = "Writes a random graph, as edges.txt in the result folder.",
    synopsisSubcommandLabel = "MODEL",
    commandListHeading = "%nModels:%n",
    footer = "%nExample:%n  graphmine generate rmat --scale 16 -o rmat16",
    subcommands = {
      RmatVerb.class,
      GnpVerb.class,
      ChungLuVerb.class,
      HiddenPartitionVerb.class,
      PlantedCliqueVerb.class,
      RegularVerb.class,
      ApollonianVerb.class
    })
public final class GenerateVerb {}
