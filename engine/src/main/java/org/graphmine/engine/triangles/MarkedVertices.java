package org.graphmine.engine.triangles;

/**
 * The inner loop of triangle enumeration: a set of vertices, by rank, that {@link OutLists} are
 * intersected with. If the marked vertices are neighbours of v, each one that is found in the
 * out-list of another neighbour of v closes a triangle. Each thread needs its own instance.
 */
public final class MarkedVertices {
  /** By rank: the lowest bit is the mark, and the other bits count the hits on that mark. */
  private final int[] cells;

  private int lastEnd;

  public MarkedVertices(OutLists lists) {
    cells = new int[lists.size()];
  }

  public void mark(int rank) {
    cells[rank] = 1;
  }

  public boolean isMarked(int rank) {
    return (cells[rank] & 1) != 0;
  }

  /** Removes a mark, and returns how many intersections have contained it. */
  public int unmark(int rank) {
    int hits = cells[rank] >>> 1;
    cells[rank] = 0;
    return hits;
  }

  /**
   * Counts the marked vertices from {@code entries[from]} to the end of that list, with no branch
   * on the outcome of a look-up.
   *
   * @param first {@code entries[from]}, which the caller may have loaded early to hide a cache miss
   */
  public int intersect(int[] entries, int from, int first) {
    int hits = 0;
    int at = from;
    for (int rank = first; rank >= 0; rank = entries[++at]) {
      int cell = cells[rank];
      int mark = cell & 1;
      cells[rank] = cell + 2 * mark;
      hits += mark;
    }
    lastEnd = at;
    return hits;
  }

  /** The index of the terminator of the list that was intersected last. */
  public int lastEnd() {
    return lastEnd;
  }
}
