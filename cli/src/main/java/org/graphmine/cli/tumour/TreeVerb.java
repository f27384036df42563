package org.graphmine.cli.tumour;

import java.nio.file.Path;
import java.util.List;
import org.graphmine.tumours.analysis.TumourAnalysis;
import org.graphmine.tumours.tree.OncogeneticTree;
import org.graphmine.tumours.tree.TreeOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graphmine tumour tree}. */
@Command(
    name = "tree",
    description = "The order in which mutations tend to occur, as an oncogenetic tree.",
    footer = {
      "  graphmine tumour tree events.tsv -o tree",
      "  graphmine tumour tree mutations.maf --top 12"
    })
final class TreeVerb extends TumourAnalysisVerb {
  @Parameters(
      paramLabel = "INPUT",
      description = "A 0/1 table with a row for each sample and a column for each event, or a MAF.")
  private Path input;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      order = 10,
      description = "branching (default), or exact for data without errors.")
  private TreeOptions.Method method = TreeOptions.Method.BRANCHING;

  @Option(
      names = "--top",
      paramLabel = "N",
      order = 11,
      description = "Keep the N most frequent events. Default: ${DEFAULT-VALUE}.")
  private int top = TreeOptions.DEFAULT_TOP;

  @Option(
      names = "--bootstrap",
      paramLabel = "N",
      order = 12,
      description =
          "Measure each edge's support on N resamples; 0 for none. Default: ${DEFAULT-VALUE}.")
  private int resamples = TreeOptions.DEFAULT_RESAMPLES;

  @Override
  List<String> inputs() {
    return List.of(input.toString());
  }

  @Override
  TumourAnalysis analysis() {
    TreeOptions options = namingOptions(() -> new TreeOptions(method, top, resamples));
    if (method == TreeOptions.Method.EXACT && isGiven("--bootstrap") && resamples > 0) {
      note("--method exact draws no resamples, so --bootstrap is ignored");
    }
    return OncogeneticTree.analysis(input, options);
  }
}
