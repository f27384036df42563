package org.graphmine.partitioners.streaming;

import java.util.Arrays;
import org.graphmine.engine.triangles.MarkedVertices;
import org.graphmine.engine.triangles.OutLists;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.partitioners.scoring.NeighbourCounts;

/**
 * Counts the triangles that an arriving vertex would close in each part: the edges among its
 * neighbours in that part. A pass takes O(m^1.5).
 */
final class ClosedTriangles {
  private static final int END = -1;

  private final SimpleGraph graph;
  private final int[] partOf;
  private final OutLists lists;
  private final MarkedVertices marks;

  // The ranks of the vertex's neighbours, as one linked list for each part.
  private final int[] firstInPart;
  private final int[] nextInPart;

  private final NeighbourCounts neighbours;
  private final int[] triangles;

  /** Reads {@code partOf} and {@code neighbours} as they are when a vertex is counted. */
  ClosedTriangles(SimpleGraph graph, int[] partOf, int parts, NeighbourCounts neighbours) {
    this.graph = graph;
    this.partOf = partOf;
    this.neighbours = neighbours;
    lists = OutLists.of(graph);
    marks = new MarkedVertices(lists);
    firstInPart = new int[parts];
    Arrays.fill(firstInPart, END);
    nextInPart = new int[graph.vertices()];
    triangles = new int[parts];
  }

  /** Counts for the vertex whose neighbours have just been counted. */
  void count(int vertex) {
    for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
      int neighbour = graph.neighbours()[at];
      int part = partOf[neighbour];
      if (part != NeighbourCounts.UNPLACED && neighbours.count(part) > 1) {
        int rank = lists.rankOf(neighbour);
        nextInPart[rank] = firstInPart[part];
        firstInPart[part] = rank;
      }
    }
    for (int index = 0; index < neighbours.size(); index++) {
      int part = neighbours.label(index);
      triangles[part] = edgesAmong(firstInPart[part]);
      firstInPart[part] = END;
    }
  }

  int in(int part) {
    return neighbours.count(part) == 0 ? 0 : triangles[part];
  }

  private int edgesAmong(int first) {
    for (int rank = first; rank != END; rank = nextInPart[rank]) {
      marks.mark(rank);
    }
    int[] entries = lists.entries();
    int edges = 0;
    for (int rank = first; rank != END; rank = nextInPart[rank]) {
      int start = lists.start(rank);
      edges += marks.intersect(entries, start, entries[start]);
    }
    for (int rank = first; rank != END; rank = nextInPart[rank]) {
      marks.unmark(rank);
    }
    return edges;
  }
}
