package org.graphmine.partitioners.local;

import com.google.common.base.Stopwatch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.LocalWork;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.PartitionResult;
import org.graphmine.partitioners.WeightedMeasures;
import org.graphmine.partitioners.Weights;
import org.graphmine.partitioners.multilevel.Multilevel;
import org.graphmine.partitioners.streaming.FileStream;
import org.jspecify.annotations.Nullable;

/**
 * Partitions a graph, scores the partition and writes it.
 *
 * @param config without one, the best method that fits in the heap is taken
 */
record PartitionWork(InputPlan input, Goal goal, @Nullable PartitionerConfig config, long seed)
    implements LocalWork {
  /** More passes gain little. */
  private static final int RESTREAMING_PASSES = 10;

  /** What {@link SimpleGraph#read} may hold at its peak, with room for the collector. */
  private static final int LOADING_BYTES_PER_ARC = 32;

  private static final int LOADING_BYTES_PER_VERTEX = 96;

  /** What weights add, while a graph is loaded and while it is partitioned. */
  private static final int WEIGHT_BYTES_PER_ARC = 32;

  /** The most that a byte of text can come to: an arc, and a new vertex, in a few bytes. */
  private static final int LOADING_BYTES_PER_TEXT_BYTE = 32;

  @Override
  public Summary run(Location folder, Consumer<Progress> progress) throws IOException {
    return run(folder, progress, Runtime.getRuntime().maxMemory());
  }

  Summary run(Location folder, Consumer<Progress> progress, long heapBytes) throws IOException {
    Summary summary = new Summary();
    List<String> notes = new ArrayList<>();
    progress.accept(new Progress("read", ""));
    FileStream file = fileToStream(heapBytes, notes);
    Chosen chosen = file == null ? loaded(heapBytes, summary, notes) : streamed(file, summary);

    progress.accept(new Progress("partition", chosen.config.method().toString()));
    Stopwatch watch = Stopwatch.createStarted();
    int[] partOf = chosen.partition.get();
    chosen.config.describe(summary);
    summary
        .put(PartitionResult.BALANCE, goal.balance().name().toLowerCase(Locale.ROOT))
        .put(PartitionResult.SLACK, goal.slack())
        .put(PartitionResult.STREAMED, file != null)
        .put(PartitionResult.SECONDS, watch.elapsed().toMillis() / 1000.0);

    progress.accept(new Progress("score", ""));
    chosen.graph.score(partOf, goal.parts(), chosen.config.costs(), summary);
    chosen.graph.write(partOf, folder);
    overCapNote(chosen.graph.stream().weights(), summary).ifPresent(notes::add);
    notes.addAll(PartitionInput.unusedWeightsNote(input));
    return summary.put(PartitionResult.NOTES, List.copyOf(notes));
  }

  private record Chosen(
      PartitionInput graph, PartitionerConfig config, Supplier<int[]> partition) {}

  /** The input as a stream, if that is wanted and possible. */
  private @Nullable FileStream fileToStream(long heapBytes, List<String> notes) {
    boolean wanted =
        config == null
            ? input.textBytes() > heapBytes / LOADING_BYTES_PER_TEXT_BYTE
            : config.streamsFiles();
    if (!wanted || !input.isVertexByVertex()) {
      return null;
    }
    FileStream file = new FileStream(input, input.weighted());
    long loading =
        LOADING_BYTES_PER_ARC * file.arcsRead()
            + weightBytes(file.arcsRead())
            + LOADING_BYTES_PER_VERTEX * (long) file.vertices();
    if (config == null && loading <= heapBytes) {
      return null;
    }
    if (file.obstacle().isPresent()) {
      notes.add("loaded the graph whole, since " + file.obstacle().get());
      return null;
    }
    if (config == null) {
      notes.add("chose to stream the file, since " + shortfall("loading it", loading, heapBytes));
    }
    return file;
  }

  private Chosen streamed(FileStream file, Summary summary) {
    file.describe(summary);
    PartitionerConfig chosen =
        config != null
            ? config
            : PartitionerConfig.of(PartitionMethod.FENNEL, Order.FILE, RESTREAMING_PASSES);
    return new Chosen(
        PartitionInput.of(file), chosen, () -> chosen.streaming().partition(file, goal, seed));
  }

  private Chosen loaded(long heapBytes, Summary summary, List<String> notes) {
    SimpleGraph.Loaded loaded = SimpleGraph.read(input, input.weighted(), summary);
    SimpleGraph graph = loaded.graph();
    PartitionerConfig chosen = config != null ? config : bestThatFits(graph, heapBytes, notes);
    return new Chosen(
        PartitionInput.of(loaded), chosen, () -> chosen.partitioner().partition(graph, goal, seed));
  }

  private PartitionerConfig bestThatFits(SimpleGraph graph, long heapBytes, List<String> notes) {
    long needed =
        Multilevel.bytesNeeded(graph.vertices(), graph.edges()) + weightBytes(graph.edges());
    if (needed <= heapBytes) {
      notes.add("chose multilevel, the best method, since it fits in memory");
      return PartitionerConfig.of(PartitionMethod.MULTILEVEL, Order.FILE, 1);
    }
    notes.add("chose restreamed Fennel, since " + shortfall("multilevel", needed, heapBytes));
    return PartitionerConfig.of(PartitionMethod.FENNEL, Order.DEGREE, RESTREAMING_PASSES);
  }

  private long weightBytes(long arcs) {
    return input.weighted() ? WEIGHT_BYTES_PER_ARC * arcs : 0;
  }

  private static String shortfall(String what, long needed, long heapBytes) {
    return "%s may need %,d MB and the heap (--memory) has %,d MB"
        .formatted(what, needed >> 20, heapBytes >> 20);
  }

  private Optional<String> overCapNote(Weights weights, Summary summary) {
    double cap = weights.cap(goal);
    if (goal.balance() == Balance.EDGES) {
      return summary.getList(PartitionResult.EDGE_LOADS, Long.class).stream()
              .anyMatch(load -> load > cap)
          ? Optional.of(
              "a part is over its cap, since some vertex had too many edges to fit anywhere")
          : Optional.empty();
    }
    return WeightedMeasures.find(summary)
        .filter(measures -> Weights.exceeds(Collections.max(measures.loads()), cap))
        .map(
            measures ->
                "a part is over its cap, since some vertex was too heavy for the room left");
  }
}
