package org.graphmine.engine.block;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import org.graphmine.engine.job.EdgeValue;

/**
 * Carries the values of edges through one thread of a {@link RowPacker}, merging those of repeats.
 */
final class RowValues {
  private final EdgeValue kind;
  private final double[] in;
  private final double[] out;

  /** For each slot of the current row, where its merged values are. */
  private final int[] placeOf;

  private double[] mergedIn = DoubleArrays.EMPTY_ARRAY;
  private double[] mergedOut = DoubleArrays.EMPTY_ARRAY;

  /** The values arrive in {@code in}, which may be the same array as {@code out}. */
  RowValues(EdgeValue kind, double[] in, double[] out, int slots) {
    this.kind = kind;
    this.in = in;
    this.out = out;
    this.placeOf = new int[slots];
  }

  /** Takes in a row of tagged slots before it is packed, given its {@code count} distinct slots. */
  void gather(int[] distinct, int count, int[] entries, int from, int to) {
    mergedIn = DoubleArrays.grow(mergedIn, count, 0);
    mergedOut = DoubleArrays.grow(mergedOut, count, 0);
    for (int place = 0; place < count; place++) {
      placeOf[distinct[place]] = place;
      mergedIn[place] = kind.unseen();
      mergedOut[place] = kind.unseen();
    }
    for (int at = from; at < to; at++) {
      int place = placeOf[EdgeBatch.indexOf(entries[at])];
      double[] merged = (entries[at] & Links.IN) != 0 ? mergedIn : mergedOut;
      merged[place] = kind.merge(merged[place], in[at]);
    }
  }

  /** Lays the merged values beside the same row, once it is packed. */
  void lay(int[] slots, int from, int to) {
    for (int at = from; at < to; at++) {
      out[at] = mergedOut[placeOf[slots[at]]];
      in[at] = mergedIn[placeOf[slots[at]]];
    }
  }
}
