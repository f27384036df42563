package org.graphmine.cli;

import org.graphmine.engine.RunOptions;
import org.graphmine.engine.launch.PathResolver;
import org.graphmine.engine.launch.Work;
import org.graphmine.partitioners.PartitionFile;
import org.graphmine.partitioners.local.Evaluation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "evaluate",
    description = "Scores a partition file, ours or METIS's, and writes it in both forms.",
    footer = {
      "  graphmine evaluate edges.txt --partition parts/vertices.tsv",
      "  graphmine evaluate mesh.graph --partition mesh.graph.part.8"
    })
final class EvaluateVerb extends OneMachineVerb {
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
  Work prepare(RunOptions options) {
    runOnOneMachine(options);
    PartitionFile file =
        new PartitionFile(PathResolver.find(partition, options).location(), partition);
    Evaluation work = new Evaluation(plan(options), file);
    return run -> run.compute(work);
  }
}
