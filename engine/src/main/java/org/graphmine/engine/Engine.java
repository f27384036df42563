package org.graphmine.engine;

/** The two ways in which an analysis runs on Giraph. They give the same result. */
public enum Engine {
  /**
   * A Giraph vertex is a block of many graph vertices in primitive arrays. This is the faster
   * engine.
   */
  BLOCK,
  /** A Giraph vertex is a graph vertex. This is the simpler engine, and the reference for tests. */
  VERTEX
}
