package org.graphmine.partitioners.local;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.LocalWork;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;
import org.graphmine.partitioners.PartitionFile;
import org.graphmine.partitioners.streaming.FileStream;

/** Scores a stored partition, and writes it in both forms. Internal. */
public record Evaluation(InputPlan input, PartitionFile file) implements LocalWork {
  @Override
  public Summary run(Location folder, Consumer<Progress> progress) throws IOException {
    Summary summary = new Summary();
    progress.accept(new Progress("read", ""));
    PartitionInput subject = open(summary);
    int[] partOf = file.partsOf(subject.ids(), subject.idOrder());
    int parts = Arrays.stream(partOf).max().orElse(0) + 1;

    progress.accept(new Progress("score", ""));
    summary.put("partition.file", file.label());
    subject.score(partOf, parts, null, summary);
    subject.write(partOf, folder);
    long empty =
        summary.getList("partition.loads", Long.class).stream().filter(load -> load == 0).count();
    return summary.put(
        "partition.notes",
        empty == 0
            ? List.of()
            : List.of("parts count from 0, so %d of the %d are empty".formatted(empty, parts)));
  }

  private PartitionInput open(Summary summary) {
    if (input.isVertexByVertex()) {
      FileStream stream = new FileStream(input);
      if (stream.obstacle().isEmpty()) {
        stream.describe(summary);
        return PartitionInput.of(stream);
      }
    }
    return PartitionInput.of(SimpleGraph.read(input, summary));
  }
}
