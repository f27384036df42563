package org.graphmine.computations.distances;

import java.io.Serializable;
import java.util.function.IntPredicate;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * What each vertex keeps of its distances to the sources: their count, their sum, and the largest
 * tenth, the least of which is its radius.
 */
final class VertexDistances implements Serializable {
  private static final long serialVersionUID = 1;

  /** The vertices in a chunk then number about 2,000, and their distances stay in the cache. */
  private static final int WORK_PER_VERTEX = 4;

  private final int rounds;
  private final int[] counts;
  private final long[] sums;

  /** By rank, the largest first, and then by vertex: insertion is then done by vector code. */
  private final int[][] largest;

  VertexDistances(int vertices, int rounds) {
    this.rounds = rounds;
    this.counts = new int[vertices];
    this.sums = new long[vertices];
    this.largest = new int[ranks(rounds)][vertices];
  }

  static int ranks(int rounds) {
    return rounds / 10 + 1;
  }

  /** Takes the distances of some rounds, and overwrites them. */
  void add(int[][] hopsByRound, ThreadPool threads) {
    threads
        .split(counts.length, WORK_PER_VERTEX)
        .forEach(
            (from, to) -> {
              for (int[] hops : hopsByRound) {
                count(hops, from, to);
                for (int[] rank : largest) {
                  keepLarger(rank, hops, from, to);
                }
              }
            });
  }

  private void count(int[] hops, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      if (hops[vertex] == HopSearch.UNREACHED) {
        hops[vertex] = 0;
      } else {
        counts[vertex]++;
        sums[vertex] += hops[vertex];
      }
    }
  }

  /** Swaps where the hops are larger. Java 17 vectorises this form, but not Math.max and min. */
  private static void keepLarger(int[] rank, int[] hops, int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      int difference = hops[vertex] - rank[vertex];
      int gain = difference & ~(difference >> 31);
      rank[vertex] += gain;
      hops[vertex] -= gain;
    }
  }

  /**
   * The hops within which each vertex has 90% of the sources that it reaches. Along arcs it may
   * reach none, and is then given 1 if it has an arc to follow.
   */
  long[] radii(IntPredicate hasEdge) {
    long[] radii = new long[counts.length];
    for (int vertex = 0; vertex < radii.length; vertex++) {
      radii[vertex] = Math.max(largest[counts[vertex] / 10][vertex], hasEdge.test(vertex) ? 1 : 0);
    }
    return radii;
  }

  /**
   * The moments that a round's sum of distances and count of pairs would have if every vertex of
   * the sampled components were tried as a source, as far as its distances to the sources tell.
   */
  Moments asSources(int[] componentSizes) {
    Moments moments = Moments.ZERO;
    for (int vertex = 0; vertex < counts.length; vertex++) {
      double size = componentSizes[vertex];
      if (size > rounds) {
        double scale = size * size / rounds;
        moments = moments.merge(Moments.of(scale * sums[vertex], scale * counts[vertex], 1 / size));
      }
    }
    return moments;
  }
}
