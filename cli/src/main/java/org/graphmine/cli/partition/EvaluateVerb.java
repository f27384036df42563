package org.graphmine.cli.partition;

import java.util.List;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.Task;
import org.graphmine.partitioners.local.Evaluation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code graphmine evaluate}. */
@Command(
    name = "evaluate",
    description = "Scores a partition file, ours or METIS's, and writes it in both forms.",
    footer = {
      "  graphmine evaluate edges.txt --partition parts/vertices.tsv",
      "  graphmine evaluate mesh.graph --partition mesh.graph.part.8"
    })
public final class EvaluateVerb extends PartitioningVerb {
  @Option(
      names = "--partition",
      required = true,
      paramLabel = "FILE",
      order = 1,
      description =
          "A result folder, a table with the columns vertex and part, or one part a line in the"
              + " order of the ids.")
  private String partition;

  @Override
  protected List<Task<?>> tasks(RunOptions options) {
    noteUnusedGiraphOptions(options);
    return List.of(new Evaluation(partition));
  }
}
