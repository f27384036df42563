package org.graphmine.partitioners.streaming;

import org.graphmine.partitioners.Weights;

/** The vertices of a simple undirected graph, in an order that can be replayed. */
public interface VertexStream {
  /** Receives the vertices. */
  interface Visitor {
    /** Receives a vertex, whose neighbours are {@code neighbours[from, to)} during this call. */
    void visit(int vertex, int[] neighbours, int from, int to);
  }

  int vertices();

  long edges();

  /** The weights. Those of a vertex's edges are valid while it is visited. */
  default Weights weights() {
    return Weights.unit(vertices(), edges());
  }

  void forEach(Visitor visitor);
}
