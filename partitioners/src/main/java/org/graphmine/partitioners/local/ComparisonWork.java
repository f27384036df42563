package org.graphmine.partitioners.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.math.StatsAccumulator;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.LocalWork;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.LocalFile;
import org.graphmine.formats.storage.Location;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Quality;
import org.graphmine.partitioners.WeightedMeasures;
import org.graphmine.partitioners.WeightedQuality;
import org.graphmine.partitioners.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Runs several methods on one graph, and scores them all with the same code. Run r of every method
 * has the seed {@code seed + r}, so the streaming methods see the same streams.
 *
 * @param goals they differ only in their number of parts
 */
record ComparisonWork(
    InputPlan input,
    List<Goal> goals,
    List<PartitionerConfig> configs,
    @Nullable Gpmetis gpmetis,
    int runs,
    long seed)
    implements LocalWork {
  static final String CSV = "compare.csv";

  @Override
  public Summary run(Location folder, Consumer<Progress> progress) throws IOException {
    Summary summary = new Summary();
    progress.accept(new Progress("read", ""));
    SimpleGraph graph = SimpleGraph.read(input, input.weighted(), summary).graph();
    // A goal that cannot be met is refused before any time is spent.
    goals.forEach(Weights.of(graph)::cap);

    Location scratch = folder.resolve("gpmetis");
    Location metisGraph = scratch.resolve("input.graph");
    if (gpmetis != null) {
      scratch.createFolder();
      MetisGraph.write(graph, goals.get(0).balance(), metisGraph);
    }
    List<Summary> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>(PartitionInput.unusedWeightsNote(input));
    for (Goal goal : goals) {
      for (PartitionerConfig config : configs) {
        progress.accept(new Progress("compare", config.method() + ", " + goal.parts() + " parts"));
        rows.add(
            row(
                graph,
                goal,
                config.method().toString(),
                config.method().hasOrder() ? Optional.of(config) : Optional.empty(),
                each -> trial(graph, goal, config, each)));
      }
      if (gpmetis != null) {
        progress.accept(new Progress("compare", Gpmetis.NAME + ", " + goal.parts() + " parts"));

        try {
          rows.add(
              row(
                  graph,
                  goal,
                  Gpmetis.NAME,
                  Optional.empty(),
                  each -> gpmetis.partition(((LocalFile) metisGraph).path(), goal, each)));
        } catch (IOException e) {
          notes.add("gpmetis failed at %d parts: %s".formatted(goal.parts(), e.getMessage()));
        }
      }
    }
    scratch.delete();

    writeCsv(rows, folder.resolve(CSV));
    return summary
        .put(ComparisonResult.ROWS, List.copyOf(rows))
        .put(ComparisonResult.NOTES, List.copyOf(notes));
  }

  /** No cell holds a user's text, so none needs quotes. */
  private void writeCsv(List<Summary> rows, Location file) throws IOException {
    List<String> keys = ComparisonRow.keys(input.weighted());
    try (Writer out = new OutputStreamWriter(file.create(), UTF_8)) {
      out.write(String.join(",", keys) + "\n");
      for (Summary row : rows) {
        out.write(
            keys.stream()
                .map(key -> Objects.toString(row.find(key), ""))
                .collect(Collectors.joining(",", "", "\n")));
      }
    }
  }

  private interface Contender {
    TimedPartition run(long seed) throws IOException;
  }

  private Summary row(
      SimpleGraph graph,
      Goal goal,
      String method,
      Optional<PartitionerConfig> stream,
      Contender contender)
      throws IOException {
    List<Quality> qualities = new ArrayList<>();
    List<WeightedMeasures> byWeight = new ArrayList<>();
    List<Double> seconds = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      TimedPartition partition = contender.run(seed + run);
      qualities.add(Quality.of(graph, partition.partOf(), goal.parts()));
      if (input.weighted()) {
        byWeight.add(WeightedQuality.of(graph, partition.partOf(), goal.parts()));
      }
      seconds.add(partition.seconds());
    }
    return new ComparisonRow(
            method,
            stream.map(config -> config.order().toString()),
            stream.stream().mapToLong(PartitionerConfig::passes).findFirst(),
            goal.parts(),
            runs,
            mean(qualities, Quality::cutFraction),
            mean(qualities, Quality::maxLoad),
            mean(qualities, Quality::maxEdgeLoad),
            mean(qualities, quality -> (double) quality.communicationVolume()),
            mean(seconds, Double::doubleValue),
            input.weighted() ? Optional.of(means(byWeight)) : Optional.empty())
        .toSummary();
  }

  private static ComparisonRow.ByWeight means(List<WeightedMeasures> runs) {
    return new ComparisonRow.ByWeight(
        mean(runs, WeightedMeasures::cutWeight),
        mean(runs, WeightedMeasures::cutFraction),
        mean(runs, WeightedMeasures::maxLoad));
  }

  private static <T> ComparisonRow.Mean mean(List<T> runs, ToDoubleFunction<T> measure) {
    StatsAccumulator values = new StatsAccumulator();
    runs.forEach(run -> values.add(measure.applyAsDouble(run)));
    return new ComparisonRow.Mean(
        values.mean(), values.count() > 1 ? values.sampleStandardDeviation() : 0);
  }

  private static TimedPartition trial(
      SimpleGraph graph, Goal goal, PartitionerConfig config, long seed) {
    long start = System.nanoTime();
    int[] partOf = config.partitioner().partition(graph, goal, seed);
    return new TimedPartition(partOf, (System.nanoTime() - start) / 1e9);
  }
}
