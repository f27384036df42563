package org.graphmine.tumours.tree;

import java.util.Arrays;
import java.util.BitSet;

/** Counts the samples that have both of two nodes, for all pairs, 64 samples at a time. */
final class PairCounter {
  private final int samples;
  private final int words;

  /** For each node, a bit for each sample. */
  private final long[][] bits;

  PairCounter(EventTable table) {
    samples = table.samples().size();
    words = (samples + Long.SIZE - 1) / Long.SIZE;
    bits = new long[table.nodes()][];
    BitSet all = new BitSet();
    all.set(0, samples);
    bits[0] = all.toLongArray();
    for (int node = 1; node < bits.length; node++) {
      bits[node] = Arrays.copyOf(table.events().get(node - 1).samples().toLongArray(), words);
    }
  }

  /** The symmetric matrix of counts. Its diagonal counts the samples with one node. */
  int[][] count() {
    int[] once = new int[samples];
    Arrays.fill(once, 1);
    return count(once);
  }

  /** The same for a resample, which has each sample some number of times. */
  int[][] count(int[] copies) {
    int[][] together = new int[bits.length][bits.length];
    int most = Arrays.stream(copies).max().orElse(0);
    // Each binary digit of the numbers of copies selects samples that count 2^digit times.
    for (int digit = 0; most >> digit > 0; digit++) {
      long[] selected = new long[words];
      for (int sample = 0; sample < samples; sample++) {
        selected[sample / Long.SIZE] |=
            (long) ((copies[sample] >> digit) & 1) << (sample % Long.SIZE);
      }
      for (int i = 0; i < bits.length; i++) {
        for (int j = i; j < bits.length; j++) {
          together[i][j] += common(bits[i], bits[j], selected) << digit;
          together[j][i] = together[i][j];
        }
      }
    }
    return together;
  }

  private static int common(long[] first, long[] second, long[] selected) {
    int count = 0;
    for (int word = 0; word < selected.length; word++) {
      count += Long.bitCount(first[word] & second[word] & selected[word]);
    }
    return count;
  }
}
