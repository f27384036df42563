package org.graphmine.partitioners.streaming;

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

  /**
   * The ranks of the vertex's neighbours, grouped by part. Each group is followed by {@link #END}.
   */
  private final int[] groups;

  private final int[] groupStarts;

  private final NeighbourCounts neighbours;
  private final long[] triangles;

  /** Reads {@code partOf} and {@code neighbours} as they are when a vertex is counted. */
  ClosedTriangles(SimpleGraph graph, int[] partOf, int parts, NeighbourCounts neighbours) {
    this.graph = graph;
    this.partOf = partOf;
    this.neighbours = neighbours;
    lists = OutLists.of(graph);
    marks = new MarkedVertices(lists);
    groups = new int[graph.vertices() + parts];
    groupStarts = new int[parts];
    triangles = new long[parts];
  }

  /** Counts for the vertex whose neighbours have just been counted. */
  void count(int vertex) {
    groupNeighbours(vertex);
    for (int index = 0; index < neighbours.size(); index++) {
      int part = neighbours.label(index);
      triangles[part] =
          neighbours.count(part) < 2 ? 0 : marks.edgesAmong(groups, groupStarts[part]);
    }
  }

  long in(int part) {
    return neighbours.count(part) == 0 ? 0 : triangles[part];
  }

  /** Fills each group from its end, whose position follows from the neighbour counts. */
  private void groupNeighbours(int vertex) {
    int used = 0;
    for (int index = 0; index < neighbours.size(); index++) {
      int part = neighbours.label(index);
      used += neighbours.count(part);
      groupStarts[part] = used;
      groups[used++] = END;
    }
    for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
      int neighbour = graph.neighbours()[at];
      if (partOf[neighbour] != NeighbourCounts.UNPLACED) {
        groups[--groupStarts[partOf[neighbour]]] = lists.rankOf(neighbour);
      }
    }
  }
}
