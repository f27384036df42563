package org.graphmine.computations.dense;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.graphmine.formats.read.SimpleGraph;

/**
 * Repeatedly removes a vertex of minimum degree, and keeps the best set seen. A bucket queue makes
 * this linear in time. For the average degree it reaches at least half the optimum (Charikar,
 * 2000).
 */
final class GreedyPeeling {
  private GreedyPeeling() {}

  /**
   * The best set seen; among equally good sets, the smallest. Pinned vertices are never removed.
   */
  static BitSet peel(SimpleGraph graph, Objective objective, BitSet pinned) {
    Removals removals = removeAll(graph, pinned);
    long edges = graph.edges();
    int bestCount = 0;
    double bestValue = objective.value(graph.vertices(), edges);
    for (int count = 1; count <= removals.order.length && count < graph.vertices(); count++) {
      edges -= removals.degrees[removals.order[count - 1]];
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
    Removals removals = removeAll(graph, pinned);
    int count = 0;
    while (count < removals.order.length && removals.degrees[removals.order[count]] < degree) {
      count++;
    }
    return removals.remainingAfter(count);
  }

  /** The order in which vertices are removed, and the degree of each at its removal. */
  private record Removals(int[] order, int[] degrees) {
    BitSet remainingAfter(int count) {
      BitSet remaining = new BitSet();
      remaining.set(0, degrees.length);
      Arrays.stream(order, 0, count).forEach(remaining::clear);
      return remaining;
    }
  }

  private static Removals removeAll(SimpleGraph graph, BitSet pinned) {
    int[] degrees = IntStream.range(0, graph.vertices()).map(graph::degree).toArray();
    BucketQueue buckets = new BucketQueue(graph.vertices());
    boolean[] dequeued = new boolean[graph.vertices()];
    for (int vertex = 0; vertex < dequeued.length; vertex++) {
      dequeued[vertex] = pinned.get(vertex);
      if (!dequeued[vertex]) {
        buckets.add(vertex, degrees[vertex]);
      }
    }
    int[] order = new int[graph.vertices() - pinned.cardinality()];
    for (int count = 0; count < order.length; count++) {
      int vertex = buckets.lowest();
      buckets.remove(vertex, degrees[vertex]);
      dequeued[vertex] = true;
      order[count] = vertex;
      for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
        int other = graph.neighbours()[at];
        if (!dequeued[other]) {
          buckets.remove(other, degrees[other]);
          buckets.add(other, --degrees[other]);
        }
      }
    }
    return new Removals(order, degrees);
  }
}
