package org.graphmine.computations.distances;

import java.util.Arrays;
import org.graphmine.engine.aggregate.Mergeable;

/**
 * The pairs that one round found at each distance. Both arrays end at the longest.
 *
 * @param exact in the components all of whose vertices are sources in some round
 * @param sampled in the others, where a source stands for all vertices of its component
 */
record PairCounts(long[] exact, long[] sampled) implements Mergeable<PairCounts> {
  static PairCounts of(int[] hops, int[] componentSizes, int rounds) {
    int longest = 0;
    for (int vertex = 0; vertex < componentSizes.length; vertex++) {
      if (hops[vertex] > longest && hops[vertex] != HopSearch.UNREACHED) {
        longest = hops[vertex];
      }
    }
    long[] exact = new long[longest + 1];
    long[] sampled = new long[longest + 1];
    for (int vertex = 0; vertex < componentSizes.length; vertex++) {
      if (hops[vertex] == HopSearch.UNREACHED) {
        continue;
      }
      if (componentSizes[vertex] > rounds) {
        sampled[hops[vertex]] += componentSizes[vertex];
      } else {
        exact[hops[vertex]]++;
      }
    }
    return new PairCounts(exact, sampled);
  }

  @Override
  public PairCounts merge(PairCounts other) {
    return new PairCounts(sum(exact, other.exact), sum(sampled, other.sampled));
  }

  private static long[] sum(long[] one, long[] other) {
    long[] sums = Arrays.copyOf(one, Math.max(one.length, other.length));
    for (int hop = 0; hop < other.length; hop++) {
      sums[hop] += other[hop];
    }
    return sums;
  }
}
