package org.graphmine.api;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.AnalysisOutput;
import org.graphmine.engine.job.HashPlacement;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.launch.LocalWork;
import org.graphmine.engine.result.PlacementResult;
import org.graphmine.engine.run.PathResolver;
import org.graphmine.engine.run.Run;
import org.graphmine.engine.run.Work;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.Location;
import org.graphmine.formats.storage.NamedLocation;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.PartitionFile;
import org.graphmine.partitioners.PartitionResult;
import org.graphmine.partitioners.Penalty;
import org.graphmine.partitioners.Quality;
import org.graphmine.partitioners.distributed.DistributedFennel;
import org.graphmine.partitioners.giraph.TablePlacement;
import org.graphmine.partitioners.streaming.Fennel;

/**
 * Where the vertices of a job live.
 *
 * @param choice {@code hash}, {@code fennel}, or the path of a partition file
 * @param isGiven whether the user chose, which asks for Giraph
 */
record PlacementChoice(String choice, boolean isFile, boolean isGiven) {
  private static final String HASH = "hash";
  private static final String FENNEL = "fennel";

  static final PlacementChoice DEFAULT = new PlacementChoice(HASH, false, false);
  static final PlacementChoice BY_HASHING = new PlacementChoice(HASH, false, true);
  static final PlacementChoice BY_FENNEL = new PlacementChoice(FENNEL, false, true);

  /** More passes save a few percent of the traffic each, and cost as much as the first. */
  private static final int PASSES = 3;

  /** What reading a graph into one machine's memory takes at its peak, for each byte of text. */
  private static final int HEAP_PER_TEXT_BYTE = 4;

  static PlacementChoice byFile(String path) {
    return new PlacementChoice(path, true, true);
  }

  /** Checks the choice, and returns the work of running analyses under it. */
  Work analyse(InputPlan input, List<? extends AnalysisOutput> analyses, RunOptions options) {
    if (!isFile && choice.equals(HASH)) {
      return run -> run.analyse(input, analyses);
    }
    if (!isFile) {
      return run -> analyseUnderFennel(run, input, analyses);
    }
    PartitionFile file = storedPartition(PathResolver.find(choice, options), input);
    return run ->
        run.analyse(input, analyses, new TablePlacement(file)).put(PlacementResult.METHOD, choice);
  }

  private static PartitionFile storedPartition(NamedLocation place, InputPlan input) {
    String path = place.label();
    PartitionFile file = new PartitionFile(place.location(), path);
    if (!file.hasIds() && !input.numbersVerticesFromOne()) {
      throw new BadInputException(
          path
              + ": names no vertices, which only suits a METIS graph. Give the vertices.tsv that"
              + " 'graphmine evaluate' makes of it.");
    }
    return file;
  }

  private static Summary analyseUnderFennel(
      Run run, InputPlan input, List<? extends AnalysisOutput> analyses) throws IOException {
    long start = System.nanoTime();
    Location table = run.scratch("placement.tsv");
    int parts = run.placementParts(input);
    Summary placed =
        input.textBytes() * HEAP_PER_TEXT_BYTE < run.singleJvmHeapBytes()
            ? run.compute(inMemory(input, parts, run.seed(), table))
            : run.analyse(
                input,
                List.of(
                    new DistributedFennel(
                        goal(parts), Penalty.DEFAULT_GAMMA, Order.DEGREE, PASSES)),
                HashPlacement.INSTANCE,
                table);
    double seconds = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) / 1000.0;
    return run.analyse(input, analyses, new TablePlacement(new PartitionFile(table, FENNEL)))
        .put(PlacementResult.METHOD, FENNEL)
        .put(PlacementResult.PARTS, placed.getLong(PartitionResult.PARTS))
        .put(PlacementResult.CUT_FRACTION, placed.getDouble(PartitionResult.CUT_FRACTION))
        .put(PlacementResult.SECONDS, seconds);
  }

  /** A worker's time follows its edges, so those are balanced. */
  private static Goal goal(int parts) {
    return new Goal(parts, Balance.EDGES, Goal.DEFAULT_SLACK);
  }

  private static LocalWork inMemory(InputPlan input, int parts, long seed, Location table) {
    return (folder, progress) -> {
      Summary summary = new Summary();
      SimpleGraph.Loaded loaded = SimpleGraph.read(input, summary);
      SimpleGraph graph = loaded.graph();
      progress.accept(new Progress("place", ""));
      Goal goal = goal(Math.min(parts, graph.vertices()));
      int[] partOf = Fennel.of(Order.DEGREE, PASSES).partition(graph, goal, seed);
      ResultTable rows = new ResultTable(graph.ids());
      rows.put(PartitionFile.PART, Arrays.stream(partOf).asLongStream().toArray());
      rows.write(table, List.of(PartitionFile.PART), loaded.idOrder());
      Quality.of(graph, partOf, goal.parts()).describe(summary);
      return summary;
    };
  }
}
