package org.graphmine.partitioners.multilevel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.IntWeights;
import org.graphmine.partitioners.Partitioner;

/**
 * The method with the smallest cut, for a graph that fits in memory. It contracts clusters until
 * the graph is small, partitions that graph, and then refines the partition on each finer level,
 * with Fennel passes, Jet refinement and, where the cut is small, FM searches.
 *
 * <p>It makes several such partitions and combines the best with the others. How many depends on
 * the size of the graph alone, so the result is the same on every machine.
 */
public final class Multilevel implements Partitioner {
  private static final long serialVersionUID = 1;

  /** Bounds the number of V-cycles times the size of the graph, which is 4 · vertices + arcs. */
  private static final long WORK_BUDGET = 14_000_000;

  private static final int MAX_INITIAL_PARTITIONS = 12;

  /**
   * The heap that a run needs, the graph included. The peak occurs when coarsening hardly shrinks
   * the graph, so that two weighted copies of its edges are in memory with the input.
   */
  public static long bytesNeeded(long vertices, long edges) {
    return (64L << 20) + 200 * vertices + 64 * edges;
  }

  @Override
  public int[] partition(SimpleGraph graph, Goal goal, long seed) {
    long cap = IntWeights.cap(graph, goal);
    if (goal.parts() == 1) {
      return new int[graph.vertices()];
    }
    WeightedGraph input = WeightedGraph.of(graph, goal.balance());
    VCycles cycles =
        new VCycles(input, goal.parts(), cap, input.penalty(goal.parts()), new Random(seed));
    long maxCycles = WORK_BUDGET / (4L * graph.vertices() + 2 * graph.edges());
    List<ScoredPartition> candidates = new ArrayList<>();
    candidates.add(cycles.growFromCore());
    do {
      candidates.add(cycles.fromScratch());
    } while (candidates.size() < Math.min(MAX_INITIAL_PARTITIONS, maxCycles / 2));
    Collections.sort(candidates);
    ScoredPartition best = candidates.get(0);
    for (int next = 1; next <= Math.min(candidates.size(), maxCycles); next++) {
      best = cycles.combine(best, candidates.get(next % candidates.size()));
    }
    return best.partOf();
  }
}
