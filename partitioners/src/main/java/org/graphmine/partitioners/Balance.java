package org.graphmine.partitioners;

/** The quantity that is balanced across the parts. */
public enum Balance {
  VERTICES,
  /** A vertex's weight is its degree. A worker's running time is proportional to this weight. */
  EDGES;

  /** The weight of a vertex. */
  public int weight(int degree) {
    return this == VERTICES ? 1 : degree;
  }

  /** The weight of a whole graph. */
  public long total(long vertices, long edges) {
    return this == VERTICES ? vertices : 2 * edges;
  }
}
