package org.graphmine.computations.dense;

import java.util.BitSet;
import org.graphmine.computations.peeling.PeelingOrder;
import org.graphmine.formats.read.SimpleGraph;

/**
 * Repeatedly removes a vertex of minimum degree, and keeps the best set seen. For the average
 * degree it reaches at least half the optimum (Charikar, 2000).
 */
final class GreedyPeeling {
  private GreedyPeeling() {}

  /**
   * The best set seen; among equally good sets, the smallest. Pinned vertices are never removed.
   */
  static BitSet peel(SimpleGraph graph, Objective objective, BitSet pinned) {
    PeelingOrder removals = PeelingOrder.of(graph, pinned);
    long edges = graph.edges();
    int bestCount = 0;
    double bestValue = objective.value(graph.vertices(), edges);
    for (int count = 1; count <= removals.order().length && count < graph.vertices(); count++) {
      edges -= removals.degrees()[removals.order()[count - 1]];
      double value = objective.value(graph.vertices() - count, edges);
      if (value >= bestValue) {
        bestValue = value;
        bestCount = count;
      }
    }
    return removals.remainingAfter(bestCount);
  }

  /** The largest set in which every vertex that is not pinned has at least this degree. */
  static BitSet core(SimpleGraph graph, double degree, BitSet pinned) {
    PeelingOrder removals = PeelingOrder.of(graph, pinned);
    int count = 0;
    while (count < removals.order().length
        && removals.degrees()[removals.order()[count]] < degree) {
      count++;
    }
    return removals.remainingAfter(count);
  }
}
