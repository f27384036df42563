package org.graphmine.engine.triangles;

import org.graphmine.formats.read.SimpleGraph;

/**
 * The inner loop of triangle enumeration: a set of vertices, by rank, that {@link OutLists} are
 * intersected with. If the marked vertices are neighbours of v, each one that is found in the
 * out-list of another neighbour of v closes a triangle. Each thread needs its own instance.
 */
public final class MarkedVertices {
  /** By rank: the lowest bit is the mark, and the other bits count the hits on that mark. */
  private final int[] cells;

  private final OutLists lists;

  private int lastEnd;

  public MarkedVertices(OutLists lists) {
    this.lists = lists;
    cells = new int[lists.size()];
  }

  /** Counts the triangles of a whole graph, each at its vertex of lowest rank. */
  public static long countTriangles(SimpleGraph graph) {
    OutLists lists = OutLists.of(graph);
    MarkedVertices marks = new MarkedVertices(lists);
    long triangles = 0;
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      triangles += marks.edgesAmong(lists.entries(), lists.start(lists.rankOf(vertex)));
    }
    return triangles;
  }

  /**
   * Counts the edges among the ranks from {@code ranks[from]} up to the next negative entry. No
   * vertex may be marked before the call, and none is after it.
   */
  public long edgesAmong(int[] ranks, int from) {
    for (int at = from; ranks[at] >= 0; at++) {
      mark(ranks[at]);
    }
    long edges = 0;
    for (int at = from; ranks[at] >= 0; at++) {
      edges += markedInListOf(ranks[at]);
    }
    for (int at = from; ranks[at] >= 0; at++) {
      unmark(ranks[at]);
    }
    return edges;
  }

  /** As {@link #intersect}, but faster, since it does not record the hits. */
  private int markedInListOf(int rank) {
    int[] entries = lists.entries();
    int marked = 0;
    for (int at = lists.start(rank), end = lists.end(rank); at < end; at++) {
      marked += cells[entries[at]];
    }
    return marked;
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
   * Counts the marked vertices from {@code entries[from]} to the end of that list, and records a
   * hit on each. There is no branch on the outcome of a look-up.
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
