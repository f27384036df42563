package org.graphmine.cli.tumour;

import picocli.CommandLine.Command;

/** {@code graphmine tumour}. */
@Command(
    name = "tumour",
    description = "Analyses tumour data: copy numbers, cell states, the order of mutations.",
    synopsisSubcommandLabel = "VERB",
    commandListHeading = "%nVerbs:%n",
    footer =
        "%nThese are research tools, and not for diagnosis.%n%nExample:%n  graphmine tumour tree"
            + " mutations.maf -o tree",
    subcommands = {SegmentVerb.class, UnmixVerb.class, TreeVerb.class})
public final class TumourVerb {}
