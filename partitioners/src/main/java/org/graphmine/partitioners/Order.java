package org.graphmine.partitioners;

import java.util.Locale;

/** The order in which vertices arrive at a streaming method. */
public enum Order {
  /** In line order if the input has a line for each vertex, and otherwise by first appearance. */
  FILE,
  RANDOM,
  /** Breadth first, from a random vertex of each component. */
  BFS,
  /** Depth first, from a random vertex of each component. */
  DFS,
  /** Highest degree first, with ties in random order. */
  DEGREE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
