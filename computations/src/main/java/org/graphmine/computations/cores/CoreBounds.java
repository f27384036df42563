package org.graphmine.computations.cores;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.formats.sparse.SparseRows;

/**
 * Upper bounds on the core numbers of a block's slots. A bound starts at the degree, and falls to
 * the h-index of the neighbours' bounds: the highest h such that h of them are at least h. Once
 * none falls in any block, they are the core numbers (Montresor, De Pellegrini and Miorandi, 2013).
 *
 * <p>After its first visit, a vertex is visited only when its bound is sure to fall.
 */
final class CoreBounds implements Serializable {
  private static final long serialVersionUID = 1;

  private final Adjacency neighbours;
  private final int[] bounds;

  /**
   * For each own vertex, the neighbours whose bound is at least its own. The vertex is in the work
   * list exactly while this is below its bound.
   */
  private final int[] support;

  private final IntArrayFIFOQueue workList = new IntArrayFIFOQueue();

  // For each slot, the own vertices that have it as a neighbour, as compressed sparse rows.
  private final int[] dependentStarts;
  private final int[] dependents;

  /** The counters of {@link #visit}, by bound. */
  private final int[] counts;

  /** A ghost has no bound until it is {@linkplain #lower lowered}. */
  CoreBounds(Adjacency neighbours, int slots) {
    this.neighbours = neighbours;
    bounds = new int[slots];
    Arrays.fill(bounds, Integer.MAX_VALUE);
    support = new int[neighbours.from().length];
    int maxDegree = 0;
    // Low degrees first: their bounds are nearly final, and bring those of the hubs down at once.
    for (int vertex = support.length - 1; vertex >= 0; vertex--) {
      bounds[vertex] = neighbours.degree(vertex);
      maxDegree = Math.max(maxDegree, bounds[vertex]);
      if (bounds[vertex] > 0) {
        workList.enqueue(vertex);
      }
    }
    counts = new int[maxDegree + 1];
    SparseRows transposed =
        SparseRows.transpose(neighbours.from(), neighbours.to(), neighbours.slots(), slots);
    dependentStarts = transposed.starts();
    dependents = transposed.entries();
  }

  int get(int slot) {
    return bounds[slot];
  }

  /** Reduces the bound of a slot. */
  void lower(int slot, int bound) {
    int before = bounds[slot];
    bounds[slot] = bound;
    for (int at = dependentStarts[slot], end = dependentStarts[slot + 1]; at < end; at++) {
      int vertex = dependents[at];
      int needed = bounds[vertex];
      if (bound < needed && needed <= before && --support[vertex] == needed - 1) {
        workList.enqueue(vertex);
      }
    }
  }

  /** Lowers the own bounds as far as those of the ghosts allow, and marks the ones that fell. */
  void settle(BitSet fallen) {
    while (!workList.isEmpty()) {
      int vertex = workList.dequeueInt();
      int bound = visit(vertex);
      if (bound < bounds[vertex]) {
        lower(vertex, bound);
        fallen.set(vertex);
      }
    }
  }

  /** Returns the lesser of the bound and the h-index of a vertex, and counts the support for it. */
  private int visit(int vertex) {
    int bound = bounds[vertex];
    Arrays.fill(counts, 0, bound + 1, 0);
    int[] slots = neighbours.slots();
    for (int at = neighbours.from()[vertex], end = neighbours.to()[vertex]; at < end; at++) {
      counts[Math.min(bound, bounds[slots[at]])]++;
    }
    int atLeast = counts[bound];
    while (atLeast < bound) {
      atLeast += counts[--bound];
    }
    support[vertex] = atLeast;
    return bound;
  }
}
