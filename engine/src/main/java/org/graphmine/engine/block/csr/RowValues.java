package org.graphmine.engine.block.csr;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.graphmine.engine.job.EdgeValue;
import org.jspecify.annotations.Nullable;

/** Merges the values of duplicate edges, for one thread of a {@link RowPacker}. */
final class RowValues {
  private final EdgeValue kind;
  private final double[] in;
  private final double[] out;
  private final double @Nullable [] least;

  /** For each slot of the current row, where its merged values are. */
  private final int[] positionOf;

  private double[] mergedIn = DoubleArrays.EMPTY_ARRAY;
  private double[] mergedOut = DoubleArrays.EMPTY_ARRAY;
  private double[] leastOut = DoubleArrays.EMPTY_ARRAY;
  private boolean foundRepeats;

  /** The values arrive in {@code in}, which may be the same array as {@code out}. */
  RowValues(EdgeValue kind, double[] in, double[] out, double @Nullable [] least, int slots) {
    this.kind = kind;
    this.in = in;
    this.out = out;
    this.least = least;
    this.positionOf = new int[slots];
  }

  /**
   * Merges the values of a row of tagged slots before it is packed, given its {@code count}
   * distinct slots.
   */
  void mergeRow(int[] distinct, int count, int[] entries, int from, int to) {
    mergedIn = DoubleArrays.grow(mergedIn, count, 0);
    mergedOut = DoubleArrays.grow(mergedOut, count, 0);
    for (int position = 0; position < count; position++) {
      positionOf[distinct[position]] = position;
      mergedIn[position] = kind.identity();
      mergedOut[position] = kind.identity();
    }
    for (int at = from; at < to; at++) {
      int position = positionOf[EdgeEnd.indexOf(entries[at])];
      double[] merged = (entries[at] & EdgeEnd.IN) != 0 ? mergedIn : mergedOut;
      merged[position] = kind.merge(merged[position], in[at]);
    }
    if (least != null) {
      findLeast(count, entries, from, to);
    }
  }

  private void findLeast(int count, int[] entries, int from, int to) {
    leastOut = DoubleArrays.grow(leastOut, count, 0);
    Arrays.fill(leastOut, 0, count, Double.POSITIVE_INFINITY);
    for (int at = from; at < to; at++) {
      if ((entries[at] & EdgeEnd.OUT) != 0) {
        int position = positionOf[EdgeEnd.indexOf(entries[at])];
        foundRepeats |= leastOut[position] != Double.POSITIVE_INFINITY;
        leastOut[position] = Math.min(leastOut[position], in[at]);
      }
    }
  }

  /** Whether least weights were asked for, and one of this thread's rows repeats an out-arc. */
  boolean foundRepeats() {
    return foundRepeats;
  }

  /** Writes the merged values parallel to the same row, once it is packed. */
  void writeMerged(int[] slots, int from, int to) {
    for (int at = from; at < to; at++) {
      out[at] = mergedOut[positionOf[slots[at]]];
      in[at] = mergedIn[positionOf[slots[at]]];
      if (least != null) {
        least[at] = leastOut[positionOf[slots[at]]];
      }
    }
  }
}
