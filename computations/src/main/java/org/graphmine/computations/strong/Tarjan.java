package org.graphmine.computations.strong;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.graphmine.engine.block.Adjacency;

/**
 * Tarjan's depth-first search for strong components (SIAM J. Comput. 1, 1972), in O(n + m). It
 * keeps its path in arrays, so that no graph is too deep for it.
 *
 * <p>It goes against the arcs, which need then be stored only at their targets. A component is
 * therefore completed after all that reach it.
 */
final class Tarjan {
  private static final int UNVISITED = 0;
  private static final int COMPLETED = Integer.MAX_VALUE;

  private final Adjacency sources;

  /** The visited vertices whose components are not complete. Positions count from 1. */
  private final int[] stack;

  /** For a vertex on the stack, the lowest position there that it is known to lead to. */
  private final int[] low;

  // By depth: the vertices of the current path, and the edge at which each goes on.
  private final int[] path;
  private final int[] nextEdge;

  private final int[] componentOf;
  private final int[] members;
  private final IntArrayList starts = IntArrayList.of(0);
  private int height;
  private int depth;
  private int completed;

  private Tarjan(Adjacency sources, int vertices) {
    this.sources = sources;
    this.stack = new int[vertices + 1];
    this.low = new int[vertices];
    this.path = new int[vertices];
    this.nextEdge = new int[vertices];
    this.componentOf = new int[vertices];
    this.members = new int[vertices];
  }

  static Condensation condense(Adjacency sources) {
    int vertices = sources.from().length;
    Tarjan search = new Tarjan(sources, vertices);
    for (int root = 0; root < vertices; root++) {
      if (search.low[root] == UNVISITED) {
        search.enter(root);
        while (search.depth > 0) {
          search.advance();
        }
      }
    }
    return new Condensation(
        sources, search.componentOf, search.members, search.starts.toIntArray());
  }

  private void enter(int vertex) {
    stack[++height] = vertex;
    low[vertex] = height;
    path[depth] = vertex;
    nextEdge[depth++] = sources.from()[vertex];
  }

  /** Enters the next unvisited source of the path's last vertex, or else leaves that vertex. */
  private void advance() {
    int vertex = path[depth - 1];
    int[] slots = sources.slots();
    int lowest = low[vertex];
    for (int edge = nextEdge[depth - 1], end = sources.to()[vertex]; edge < end; edge++) {
      int lowOfSource = low[slots[edge]];
      if (lowOfSource == UNVISITED) {
        low[vertex] = lowest;
        // The same edge is read again on return, which takes over what the source has found.
        nextEdge[depth - 1] = edge;
        enter(slots[edge]);
        return;
      }
      lowest = Math.min(lowest, lowOfSource);
    }
    low[vertex] = lowest;
    depth--;
    if (stack[lowest] == vertex) {
      completeFrom(lowest);
    }
  }

  private void completeFrom(int position) {
    while (height >= position) {
      int vertex = stack[height--];
      low[vertex] = COMPLETED;
      componentOf[vertex] = starts.size() - 1;
      members[completed++] = vertex;
    }
    starts.add(completed);
  }
}
