package org.graphmine.computations.dense;

import java.util.Arrays;
import java.util.BitSet;
import org.graphmine.formats.read.SimpleGraph;

/**
 * The subgraph of the highest average degree, by minimum cuts (Goldberg, 1984).
 *
 * <p>Given a set with p edges on q vertices, one cut finds the set S that maximises q·e(S) − p·|S|.
 * If that is positive S is denser, and takes its place; a handful of cuts suffice. Every vertex of
 * the optimum has at least p/q neighbours in it, so the cut is computed on that core only. All
 * capacities are integers.
 */
final class Goldberg {
  private static final long INFINITE_CAPACITY = Long.MAX_VALUE / 2;

  private Goldberg() {}

  static BitSet densest(SimpleGraph graph, BitSet pinned, BitSet start) {
    BitSet best = start;
    while (true) {
      long edges = SubgraphStatistics.edgesAmong(graph, best);
      long vertices = best.cardinality();
      int[] core = GreedyPeeling.core(graph, edges / (double) vertices, pinned).stream().toArray();
      SimpleGraph inner = SubgraphStatistics.induced(graph, core);
      long[] supply = new long[core.length];
      Arrays.setAll(
          supply,
          at -> pinned.get(core[at]) ? INFINITE_CAPACITY : vertices * inner.degree(at) - 2 * edges);
      BitSet side = new BitSet();
      new MinimumCut(inner, vertices, supply)
          .sourceSide().stream().forEach(at -> side.set(core[at]));
      if (SubgraphStatistics.edgesAmong(graph, side) * vertices <= edges * side.cardinality()) {
        return best;
      }
      best = side;
    }
  }
}
