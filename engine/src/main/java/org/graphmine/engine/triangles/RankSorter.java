package org.graphmine.engine.triangles;

import java.util.Arrays;

/**
 * Sorts lists of distinct ranks, for one thread. A long out-list consists mostly of the highest
 * ranks, and those are sorted without comparisons, by setting bits and reading them back.
 */
final class RankSorter {
  private static final int WORDS = 1 << 10;

  /** A bit for each of the highest ranks, and a bit for each word of those that is in use. */
  private final long[] bits = new long[WORDS];

  private final long[] usedWords = new long[WORDS / Long.SIZE];
  private final int firstHigh;

  RankSorter(int ranks) {
    firstHigh = Math.max(0, ranks - WORDS * Long.SIZE);
  }

  void sort(int[] ranks, int from, int to) {
    int low = to - from <= usedWords.length / 2 ? to : takeHighRanks(ranks, from, to);
    Arrays.sort(ranks, from, low);
    if (low < to) {
      appendHighRanks(ranks, low);
    }
  }

  /** Moves the other ranks to the front, and returns where they end. */
  private int takeHighRanks(int[] ranks, int from, int to) {
    int low = from;
    for (int at = from; at < to; at++) {
      int bit = ranks[at] - firstHigh;
      if (bit < 0) {
        ranks[low++] = ranks[at];
      } else {
        bits[bit >>> 6] |= 1L << bit;
        usedWords[bit >>> 12] |= 1L << (bit >>> 6);
      }
    }
    return low;
  }

  private void appendHighRanks(int[] ranks, int from) {
    int at = from;
    for (int group = 0; group < usedWords.length; group++) {
      for (long used = usedWords[group]; used != 0; used &= used - 1) {
        int word = group * Long.SIZE + Long.numberOfTrailingZeros(used);
        for (long rest = bits[word]; rest != 0; rest &= rest - 1) {
          ranks[at++] = firstHigh + word * Long.SIZE + Long.numberOfTrailingZeros(rest);
        }
        bits[word] = 0;
      }
      usedWords[group] = 0;
    }
  }
}
