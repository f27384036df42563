package org.graphmine.engine.block;

import java.util.Arrays;
import org.graphmine.engine.job.EdgeValue;

/** Carries the values of edges through {@link RowPacker}, merging those of repeats. */
final class RowValues {
  private final EdgeValue kind;

  /** Beside the entries: first as they arrived, then, as rows are packed, those of the in-arcs. */
  final double[] in;

  /** Those of the out-arcs. Where they cannot differ, this is the same array. */
  final double[] out;

  // By slot, for the current row.
  private final double[] mergedIn;
  private final double[] mergedOut;

  RowValues(EdgeValue kind, double[] raw, int slots, boolean directionsDiffer) {
    this.kind = kind;
    this.in = raw;
    this.out = directionsDiffer ? new double[raw.length] : raw;
    this.mergedIn = new double[slots];
    Arrays.fill(mergedIn, kind.unseen());
    this.mergedOut = mergedIn.clone();
  }

  /** Takes in a row of tagged slots, before it is packed. */
  void gather(int[] entries, int from, int to) {
    for (int at = from; at < to; at++) {
      int slot = entries[at] >>> Packet.TAG_BITS;
      double[] merged = (entries[at] & Links.IN) != 0 ? mergedIn : mergedOut;
      merged[slot] = kind.merge(merged[slot], in[at]);
    }
  }

  /** Lays the merged values beside the same row, once it is packed. */
  void lay(int[] slots, int from, int to) {
    for (int at = from; at < to; at++) {
      int slot = slots[at];
      out[at] = mergedOut[slot];
      in[at] = mergedIn[slot];
      mergedIn[slot] = kind.unseen();
      mergedOut[slot] = kind.unseen();
    }
  }
}
