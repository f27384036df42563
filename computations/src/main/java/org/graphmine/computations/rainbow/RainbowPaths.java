package org.graphmine.computations.rainbow;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.graphmine.formats.read.SimpleGraph;

/**
 * Looks for rainbow paths from one vertex, breadth first, keeping a few walks to each vertex.
 * Deciding whether there is one is NP-hard, so this may miss a path, but every path that it finds
 * is rainbow.
 */
final class RainbowPaths {
  private static final int WALKS_PER_VERTEX = 6;
  private static final int NONE = -1;

  private final SimpleGraph graph;
  private final byte[] walksTo;

  // A walk is stored as its last vertex, the colour of its last edge, and the walk that it extends.
  private final int[] lastVertices;
  private final int[] lastColours;
  private final int[] prefixes;

  /**
   * A bit mask of a walk's colours modulo 64, which rules out most repeats without tracing the
   * walk.
   */
  private final long[] masks;

  RainbowPaths(SimpleGraph graph) {
    this.graph = graph;
    this.walksTo = new byte[graph.vertices()];
    this.lastVertices = new int[WALKS_PER_VERTEX * graph.vertices()];
    this.lastColours = new int[lastVertices.length];
    this.prefixes = new int[lastVertices.length];
    this.masks = new long[lastVertices.length];
  }

  boolean reaches(int vertex) {
    return walksTo[vertex] > 0;
  }

  void search(int source, IntUnaryOperator colourOfArc) {
    Arrays.fill(walksTo, (byte) 0);
    walksTo[source] = WALKS_PER_VERTEX;
    lastVertices[0] = source;
    prefixes[0] = NONE;
    lastColours[0] = NONE;
    int walks = 1;
    int unreached = walksTo.length - 1;
    for (int walk = 0; walk < walks && unreached > 0; walk++) {
      for (int arc = graph.starts()[lastVertices[walk]];
          arc < graph.starts()[lastVertices[walk] + 1];
          arc++) {
        int other = graph.neighbours()[arc];
        int colour = colourOfArc.applyAsInt(arc);
        if (walksTo[other] < WALKS_PER_VERTEX && !uses(walk, colour)) {
          unreached -= walksTo[other]++ == 0 ? 1 : 0;
          lastVertices[walks] = other;
          lastColours[walks] = colour;
          prefixes[walks] = walk;
          masks[walks++] = masks[walk] | 1L << colour;
        }
      }
    }
  }

  private boolean uses(int walk, int colour) {
    for (int at = walk; at != NONE && (masks[at] & 1L << colour) != 0; at = prefixes[at]) {
      if (lastColours[at] == colour) {
        return true;
      }
    }
    return false;
  }
}
