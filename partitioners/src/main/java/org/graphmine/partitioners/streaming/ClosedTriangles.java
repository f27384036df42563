package org.graphmine.partitioners.streaming;

import java.util.Arrays;
import org.graphmine.formats.read.SimpleGraph;

/**
 * The triangles that an arriving vertex would close in each part.
 *
 * <p>Edges point at the end of higher degree, so a pass takes O(m^1.5) even around a hub.
 */
final class ClosedTriangles {
  private final SimpleGraph graph;
  private final int[] partOf;
  private final int[] outStarts;
  private final int[] outLists;
  private final int[] lastNeighbourOf;
  private final int[] counts;
  private final int[] countedFor;
  private int current;

  ClosedTriangles(Pass pass) {
    if (!(pass.stream instanceof GraphStream stream)) {
      throw new IllegalArgumentException("triangles cannot be counted in a streamed file");
    }
    graph = stream.graph();
    partOf = pass.partOf;
    counts = new int[pass.goal.parts()];
    countedFor = new int[pass.goal.parts()];
    lastNeighbourOf = new int[graph.vertices()];
    Arrays.fill(lastNeighbourOf, -1);
    outStarts = new int[graph.vertices() + 1];
    outLists = new int[(int) graph.edges()];
    int size = 0;
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
        int other = graph.neighbours()[at];
        int rise = graph.degree(other) - graph.degree(vertex);
        if (rise > 0 || (rise == 0 && other > vertex)) {
          outLists[size++] = other;
        }
      }
      outStarts[vertex + 1] = size;
    }
  }

  /** Counts for a vertex, which may arrive only once. */
  void count(int vertex) {
    current = vertex;
    for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
      lastNeighbourOf[graph.neighbours()[at]] = vertex;
    }
    for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
      int neighbour = graph.neighbours()[at];
      int part = partOf[neighbour];
      if (part != NeighbourCounts.UNPLACED) {
        counts[part] = in(part) + closedThrough(neighbour, part);
        countedFor[part] = vertex;
      }
    }
  }

  private int closedThrough(int neighbour, int part) {
    int closed = 0;
    for (int at = outStarts[neighbour]; at < outStarts[neighbour + 1]; at++) {
      int third = outLists[at];
      closed += lastNeighbourOf[third] == current && partOf[third] == part ? 1 : 0;
    }
    return closed;
  }

  int in(int part) {
    return countedFor[part] == current ? counts[part] : 0;
  }
}
