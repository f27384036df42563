package org.graphmine.partitioners.multilevel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Partitioner;
import org.graphmine.partitioners.Penalty;

/**
 * The method with the smallest cut, for a graph that fits in memory. It contracts clusters until
 * the graph is small, splits that, and refines the split on each level on the way back, with Fennel
 * passes and then with moves that may lose before they gain.
 *
 * <p>It makes several such partitions and combines the best with the others. How many depends on
 * the size of the graph alone, so the answer is the same on every machine.
 */
public final class Multilevel implements Partitioner {
  private static final long serialVersionUID = 1;

  /** The cycles of a run, times the size of the graph; a vertex costs as much as four edge ends. */
  private static final long BUDGET = 14_000_000;

  private static final int MAX_STARTS = 12;

  /**
   * The heap that a run needs, the graph included. The peak comes when a graph hardly shrinks, and
   * two weighted copies of its edges stand beside the input.
   */
  public static long bytesNeeded(long vertices, long edges) {
    return (64L << 20) + 200 * vertices + 64 * edges;
  }

  @Override
  public int[] partition(SimpleGraph graph, Goal goal, long seed) {
    long cap = goal.cap(graph.vertices(), graph.edges());
    if (goal.parts() == 1) {
      return new int[graph.vertices()];
    }
    VCycles cycles =
        new VCycles(
            WeightedGraph.of(graph, goal.balance()),
            goal.parts(),
            cap,
            Penalty.of(goal, Penalty.DEFAULT_GAMMA, graph.vertices(), graph.edges()),
            new Random(seed));
    long affordable = BUDGET / (4L * graph.vertices() + 2 * graph.edges());
    List<ScoredPartition> starts = new ArrayList<>();
    starts.add(cycles.aroundCore());
    do {
      starts.add(cycles.fromScratch());
    } while (starts.size() < Math.min(MAX_STARTS, affordable / 2));
    Collections.sort(starts);
    ScoredPartition best = starts.get(0);
    for (int next = 1; next <= Math.min(starts.size(), affordable); next++) {
      best = cycles.combine(best, starts.get(next % starts.size()));
    }
    return best.partOf();
  }
}
