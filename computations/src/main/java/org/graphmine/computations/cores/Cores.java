package org.graphmine.computations.cores;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.graphmine.computations.peeling.PeelingOrder;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.SumsByKey;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gather.Gathering;
import org.graphmine.engine.gather.WholeGraph;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * Gives each vertex of the simple undirected graph its core number: the highest k for which it is
 * in a subgraph whose degrees are all at least k.
 *
 * <p>One block peels the graph in O(m). Several lower their {@link CoreBounds} in rounds.
 */
public record Cores() implements BlockAnalysis, Task<CoreResult> {
  /** The order, the degrees, the bucket queue and the column. */
  private static final int PEELING_BYTES_PER_VERTEX = 32;

  @Override
  public String name() {
    return "cores";
  }

  @Override
  public Optional<CoreResult> findResult(ResultView result) {
    return CoreResult.find(result);
  }

  @Override
  public List<String> columns() {
    return List.of(CoreResult.CORE_COLUMN);
  }

  @Override
  public Step onBlock(Block block, Step then) {
    Gathering peeling =
        new Gathering(
            block, columns(), PEELING_BYTES_PER_VERTEX, (graph, threads) -> peel(graph), then);
    if (block.blocks() == 1) {
      return peeling.orRefuse(name());
    }
    return superstep -> new CoresOnBlocks(block, peeling, then).send(superstep);
  }

  /** A vertex's core number is the highest degree at any removal up to its own. */
  private static void peel(WholeGraph graph) {
    PeelingOrder removals = PeelingOrder.of(graph.links().neighbours(), new BitSet());
    long[] cores = new long[graph.size()];
    int core = 0;
    for (int vertex : removals.order()) {
      core = Math.max(core, removals.degrees()[vertex]);
      cores[vertex] = core;
    }
    graph.results().put(CoreResult.CORE_COLUMN, cores);
  }

  @Override
  public void tally(ResultTable rows, GraphFacts graph, Totals totals) {
    totals.merge(CoreResult.DISTRIBUTION, SumsByKey.counting(rows.longs(CoreResult.CORE_COLUMN)));
  }

  @Override
  public void summarise(Totals totals, GraphFacts graph, Summary summary) {
    SumsByKey shells = totals.get(CoreResult.DISTRIBUTION, SumsByKey.class);
    int innermost = shells.keys().length - 1;
    summary.put(CoreResult.MAX, shells.keys()[innermost]);
    summary.put(CoreResult.INNERMOST, shells.sums()[innermost]);
    summary.put(CoreResult.DISTRIBUTION, shells.toSummary());
  }
}
