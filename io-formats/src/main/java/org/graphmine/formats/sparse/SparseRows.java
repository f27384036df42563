package org.graphmine.formats.sparse;

import java.util.function.IntUnaryOperator;

/** Compressed sparse rows: row r is {@code entries[starts[r], starts[r + 1])}. */
public record SparseRows(int[] starts, int[] entries) {
  /** Groups items by a key in {@code [0, keys)}. Items with equal keys keep their order. */
  public static SparseRows groupBy(int[] items, int keys, IntUnaryOperator keyOf) {
    CountingSort sort = new CountingSort(keys);
    for (int item : items) {
      sort.count(keyOf.applyAsInt(item));
    }
    SparseRows groups = sort.allocate();
    for (int item : items) {
      sort.place(keyOf.applyAsInt(item), item);
    }
    return groups;
  }

  /**
   * For each column, the rows that contain it, in ascending order. Row r of the input is {@code
   * entries[from[r], to[r])}, for every index r of {@code to}.
   */
  public static SparseRows transpose(int[] from, int[] to, int[] entries, int columns) {
    CountingSort sort = new CountingSort(columns);
    for (int row = 0; row < to.length; row++) {
      for (int at = from[row], end = to[row]; at < end; at++) {
        sort.count(entries[at]);
      }
    }
    SparseRows transposed = sort.allocate();
    for (int row = 0; row < to.length; row++) {
      for (int at = from[row], end = to[row]; at < end; at++) {
        sort.place(entries[at], row);
      }
    }
    return transposed;
  }
}
