package org.graphmine.partitioners;

/** What the parts should have equally much of. */
public enum Balance {
  VERTICES,
  /** Each vertex weighs its degree, which is what a worker's time follows. */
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
