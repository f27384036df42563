package org.graphmine.partitioners.local;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.run.PathResolver;
import org.graphmine.engine.run.StandaloneTask;
import org.graphmine.engine.run.Work;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;
import org.graphmine.partitioners.PartitionFile;
import org.graphmine.partitioners.PartitionResult;
import org.graphmine.partitioners.streaming.FileStream;

/**
 * Scores a stored partition, on one machine. A graph that is read with weights is scored by them
 * too.
 *
 * @param path a result folder, a table with the columns {@code vertex} and {@code part}, or a file
 *     in METIS's form
 */
public record Evaluation(String path) implements StandaloneTask<PartitionResult> {
  @Override
  public Optional<PartitionResult> findResult(ResultView result) {
    return PartitionResult.find(result);
  }

  @Override
  public boolean usesVertexWeights() {
    return true;
  }

  @Override
  public Work plan(Supplier<InputPlan> input, RunOptions options) {
    InputPlan graph = input.get();
    PartitionFile file = new PartitionFile(PathResolver.find(path, options).location(), path);
    return run -> run.compute((folder, progress) -> evaluate(graph, file, folder, progress));
  }

  /** Scores the partition, and writes it in both forms. */
  static Summary evaluate(
      InputPlan input, PartitionFile file, Location folder, Consumer<Progress> progress)
      throws IOException {
    Summary summary = new Summary();
    progress.accept(new Progress("read", ""));
    PartitionInput graph = open(input, summary);
    int[] partOf = file.partsOf(graph.ids(), graph.idOrder());
    int parts = Arrays.stream(partOf).max().orElse(0) + 1;

    progress.accept(new Progress("score", ""));
    summary.put(PartitionResult.FILE, file.label());
    graph.score(partOf, parts, null, summary);
    graph.write(partOf, folder);
    long empty =
        summary.getList(PartitionResult.LOADS, Long.class).stream()
            .filter(load -> load == 0)
            .count();
    List<String> notes = new ArrayList<>(PartitionInput.unusedWeightsNote(input));
    if (empty > 0) {
      notes.add("parts count from 0, so %d of the %d are empty".formatted(empty, parts));
    }
    return summary.put(PartitionResult.NOTES, List.copyOf(notes));
  }

  private static PartitionInput open(InputPlan input, Summary summary) {
    if (input.isVertexByVertex()) {
      FileStream stream = new FileStream(input, input.weighted());
      if (stream.obstacle().isEmpty()) {
        stream.describe(summary);
        return PartitionInput.of(stream);
      }
    }
    return PartitionInput.of(SimpleGraph.read(input, input.weighted(), summary));
  }
}
