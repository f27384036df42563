package org.graphmine.tumours.tree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.BadInputException;
import org.graphmine.tumours.analysis.TumourAdvice;
import org.graphmine.tumours.analysis.TumourAnalysis;

/** Finds the tree in which an event tends to occur only after its parent. It uses all cores. */
public final class OncogeneticTree {
  /** Each thread holds a count for every pair of events. */
  private static final int MAX_EVENTS = 2000;

  private OncogeneticTree() {}

  /**
   * The tree of a 0/1 table or a MAF file.
   *
   * @param seed that of the resamples
   * @throws BadInputException if the file is invalid, or the exact method finds no tree
   */
  public static TreeResult fit(Path file, TreeOptions options, long seed) {
    return TumourAdvice.inJava(() -> fit(EventReader.read(file), options, seed));
  }

  /**
   * The same for a table in memory, which has a row for each sample and a column for each event.
   */
  public static TreeResult fit(
      List<String> events, boolean[][] samples, TreeOptions options, long seed) {
    return TumourAdvice.inJava(() -> fit(EventTable.of(events, samples), options, seed));
  }

  /** The tree of a file, for {@code Tumours.save}. */
  public static TumourAnalysis analysis(Path file, TreeOptions options) {
    return (seed, progress) -> {
      progress.accept(new Progress("tree", ""));
      return fit(EventReader.read(file), options, seed);
    };
  }

  private static TreeResult fit(EventTable all, TreeOptions options, long seed) {
    return fit(all, options, seed, Runtime.getRuntime().availableProcessors());
  }

  static TreeResult fit(EventTable all, TreeOptions options, long seed, int threads) {
    EventTable table = all.top(options.top());
    checkSize(table);
    int[][] together = new PairCounter(table).count();
    boolean exact = options.method() == TreeOptions.Method.EXACT;
    int[] parents = exact ? ExactTree.parents(table, together) : Branching.parents(together);
    int resamples = exact ? 0 : options.resamples();
    double[] support;
    try (ThreadPool pool = new ThreadPool(threads)) {
      support =
          resamples == 0
              ? new double[0]
              : BootstrapSupport.of(table, parents, resamples, seed, pool);
    }

    List<TreeResult.Edge> edges = new ArrayList<>();
    double weight = 0;
    for (int node = 1; node < parents.length; node++) {
      int parent = parents[node];
      edges.add(
          new TreeResult.Edge(
              table.nameOf(node),
              table.nameOf(parent),
              together[node][node],
              together[parent][node] / (double) together[parent][parent],
              resamples == 0 ? OptionalDouble.empty() : OptionalDouble.of(support[node])));
      weight += Branching.weight(together, parent, node);
    }
    return new TreeResult(
        options.method(),
        table.samples().size(),
        all.events().size() - table.events().size(),
        resamples,
        weight,
        fittingSamples(table, parents),
        List.copyOf(edges),
        EventGrid.of(table));
  }

  private static void checkSize(EventTable table) {
    if (table.events().isEmpty()) {
      throw new BadInputException(
          table.label()
              + ": has no events. At least one sample needs a 1, or in a MAF a mutation that is not"
              + " silent.");
    }
    if (table.events().size() > MAX_EVENTS) {
      throw new BadInputException(
          "%s: has more events than the %d that a tree may have. Keep fewer with --top."
              .formatted(table.label(), MAX_EVENTS));
    }
  }

  private static long fittingSamples(EventTable table, int[] parents) {
    return IntStream.range(0, table.samples().size())
        .filter(
            sample ->
                IntStream.range(1, parents.length)
                    .allMatch(node -> !table.has(sample, node) || table.has(sample, parents[node])))
        .count();
  }
}
