package org.graphmine.formats.read;

/** What a file says about the direction of its edges. */
enum Direction {
  DIRECTED,
  UNDIRECTED,
  UNSTATED
}
