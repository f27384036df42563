package org.graphmine.cli.analysis;

import java.util.ArrayList;
import java.util.List;
import org.graphmine.api.Graphmine;
import org.graphmine.cli.common.GraphVerb;
import org.graphmine.cli.common.Verb;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.Engine;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.Task;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.formats.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A verb that runs some analyses on a graph, as one job. */
public abstract class AnalysisVerb extends GraphVerb {

  @Option(
      names = "--partitioner",
      paramLabel = "hash|fennel|FILE",
      order = Verb.SHARED + 23,
      description =
          "Run on Giraph, and choose where vertices live. fennel first partitions the graph, so"
              + " that workers send less; FILE is a stored partition. Default: hash.")
  private @Nullable String partitioner;

  protected abstract List<Task<?>> analyses();

  protected boolean isWeighted() {
    return false;
  }

  @Override
  protected final List<Task<?>> tasks(RunOptions options) {
    List<Task<?>> analyses = analyses();
    List<String> blockOnly = new ArrayList<>();
    for (Task<?> task : analyses) {
      // Snapshots are a job of their own, which does not move the others off the vertex engine.
      if (options.engine() == Engine.VERTEX
          && !(task instanceof Analysis)
          && task instanceof BlockAnalysis analysis
          && !analysis.needsTimes()) {
        blockOnly.add(analysis.name());
      }
    }
    if (!blockOnly.isEmpty()) {
      note(
          (blockOnly.size() == 1 ? "this method for " : "each method for ")
              + String.join(", ", blockOnly)
              + " has only a block form, so the job runs on that engine");
    }
    return analyses;
  }

  @Override
  protected final void configure(Graphmine graph, ReadOptions reading) {
    reading.weighted(isWeighted());
    if (partitioner != null) {
      switch (partitioner) {
        case "hash" -> graph.placedByHashing();
        case "fennel" -> graph.placedByFennel();
        default -> graph.placedBy(partitioner);
      }
    }
  }
}
