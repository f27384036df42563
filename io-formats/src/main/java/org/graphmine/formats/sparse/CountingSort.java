package org.graphmine.formats.sparse;

import java.util.List;

/**
 * A stable counting sort of entries into {@link SparseRows}, in O(rows + entries).
 *
 * <p>Call {@link #count} for every entry, then {@link #allocate}, and then {@link #place} for every
 * entry. The caller writes both loops, so that they run over its own arrays without a callback.
 */
public final class CountingSort {
  /** By row: its number of entries before allocation, and its next free index after it. */
  private final int[] cursors;

  private int[] entries = {};

  public CountingSort(int rows) {
    cursors = new int[rows];
  }

  /** Reserves space for one entry in a row. */
  public void count(int row) {
    cursors[row]++;
  }

  /** Allocates the rows. They are complete once every counted entry has been placed. */
  public SparseRows allocate() {
    return allocateShared(List.of(this));
  }

  /**
   * Allocates one set of rows for several sorts with the same number of rows. Each sort fills its
   * own range of every row, in the order of the list, so they can run in parallel without locks.
   */
  public static SparseRows allocateShared(List<CountingSort> sorts) {
    int[][] cursors = sorts.stream().map(sort -> sort.cursors).toArray(int[][]::new);
    int[] starts = new int[cursors[0].length + 1];
    int next = 0;
    for (int row = 0; row < starts.length - 1; row++) {
      for (int[] ofSort : cursors) {
        int count = ofSort[row];
        ofSort[row] = next;
        next = Math.addExact(next, count);
      }
      starts[row + 1] = next;
    }
    int[] entries = new int[next];
    sorts.forEach(sort -> sort.entries = entries);
    return new SparseRows(starts, entries);
  }

  /** Appends an entry to a row, and returns its index. */
  public int place(int row, int entry) {
    int at = cursors[row]++;
    entries[at] = entry;
    return at;
  }

  /** For each row, the index after the last entry that has been placed so far. */
  public int[] currentEnds() {
    return cursors.clone();
  }
}
