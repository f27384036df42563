package org.graphmine.computations.rainbow;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graphmine.computations.search.BreadthFirstSearch;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.run.StandaloneTask;
import org.graphmine.engine.run.Work;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.TsvWriter;
import org.graphmine.formats.storage.Location;

/**
 * Colours the edges of a connected graph so that every two vertices are joined by a path of
 * distinct colours. It runs on one machine.
 */
public record Rainbow() implements StandaloneTask<RainbowResult> {
  public static final int MAX_VERTICES = 100_000;
  public static final int MAX_EDGES = 1_000_000;

  /** All pairs are checked if the vertices times the edges come to no more. */
  private static final long CHECKING_VISITS = 100_000_000;

  @Override
  public Optional<RainbowResult> findResult(ResultView result) {
    return RainbowResult.find(result);
  }

  @Override
  public Work plan(Supplier<InputPlan> input, RunOptions options) {
    InputPlan graph = input.get();
    long seed = options.seed();
    return run -> run.compute((folder, progress) -> colour(graph, seed, folder, progress));
  }

  private static Summary colour(
      InputPlan input, long seed, Location folder, Consumer<Progress> progress) throws IOException {
    Summary summary = new Summary();
    SimpleGraph graph = SimpleGraph.read(input, summary).graph();
    check(graph);
    progress.accept(new Progress("colour", ""));
    RainbowSearch.Found found = RainbowSearch.colour(graph, CHECKING_VISITS, seed);
    write(graph, found.colours(), folder.resolve(RainbowResult.FILE));
    long pairs = graph.vertices() * (graph.vertices() - 1L) / 2;
    return summary
        .put(RainbowResult.COLOURS, Arrays.stream(found.colours()).max().orElse(0))
        .put(RainbowResult.LOWER_BOUND, found.lowerBound())
        .put(RainbowResult.VERIFIED, found.pairsChecked() == pairs ? "all pairs" : "sample")
        .put(RainbowResult.PAIRS_VERIFIED, found.pairsChecked())
        .put(RainbowResult.PAIRS, pairs);
  }

  private static void check(SimpleGraph graph) {
    if (graph.vertices() > MAX_VERTICES || graph.edges() > MAX_EDGES) {
      throw new BadInputException(
          "the graph has %,d vertices and %,d edges, and rainbow takes at most %,d and %,d. Colour a part of it."
              .formatted(graph.vertices(), graph.edges(), MAX_VERTICES, MAX_EDGES));
    }
    BreadthFirstSearch search = new BreadthFirstSearch(graph);
    BitSet seen = new BitSet();
    int components = 0;
    for (int vertex = 0;
        vertex < graph.vertices();
        vertex = seen.nextClearBit(vertex), components++) {
      search.from(vertex).reached().forEach(seen::set);
    }
    if (components > 1) {
      throw new BadInputException(
          "the graph has %,d components, and only a connected one can be rainbow connected. Pick one with 'graphmine components'."
              .formatted(components));
    }
  }

  private static void write(SimpleGraph graph, int[] colours, Location file) throws IOException {
    try (TsvWriter out = new TsvWriter(file.create())) {
      for (String name : RainbowResult.COLUMNS) {
        out.cell(name);
      }
      out.endRow();
      for (int vertex = 0; vertex < graph.vertices(); vertex++) {
        for (int arc = graph.starts()[vertex]; arc < graph.starts()[vertex + 1]; arc++) {
          if (vertex < graph.neighbours()[arc]) {
            out.cell(graph.ids(), vertex);
            out.cell(graph.ids(), graph.neighbours()[arc]);
            out.cell(colours[arc]);
            out.endRow();
          }
        }
      }
    }
  }
}
