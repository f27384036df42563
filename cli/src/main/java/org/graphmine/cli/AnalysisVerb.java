package org.graphmine.cli;

import java.util.List;
import java.util.Objects;
import org.graphmine.api.PlacementChoice;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.launch.Work;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A verb that runs some analyses on a graph, as one job. */
abstract class AnalysisVerb extends Verb {
  @Mixin private InputOptions input;
  @Mixin private JobOptions job;

  @Option(
      names = "--partitioner",
      paramLabel = "hash|fennel|FILE",
      order = Verb.SHARED + 23,
      description =
          "Run on Giraph, and choose where vertices live. fennel first partitions the graph, so"
              + " that workers send less; FILE is a stored partition. Default: hash.")
  private @Nullable String partitioner;

  abstract List<? extends BlockAnalysis> analyses();

  boolean isWeighted() {
    return false;
  }

  final InputOptions input() {
    return input;
  }

  @Override
  Work prepare(RunOptions options) {
    job.applyTo(options);
    if (partitioner != null || options.usesGiraph()) {
      requireGiraph();
    }
    List<? extends BlockAnalysis> analyses = analyses();
    for (BlockAnalysis analysis : analyses) {
      if (options.engine() == Engine.VERTEX && !(analysis instanceof Analysis)) {
        note(
            "this method for "
                + analysis.name()
                + " has only a block form, so the job runs on that engine");
        options.engine(Engine.BLOCK);
      }
    }
    return PlacementChoice.analyse(
        Objects.requireNonNullElse(partitioner, PlacementChoice.HASH),
        input.plan(options, input.readOptions().weighted(isWeighted())),
        analyses,
        options);
  }
}
