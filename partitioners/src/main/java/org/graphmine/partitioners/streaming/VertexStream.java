package org.graphmine.partitioners.streaming;

/** The vertices of a simple undirected graph, in an order that can be replayed. */
public interface VertexStream {
  /** Receives the vertices. */
  interface Visitor {
    /** Receives a vertex, whose neighbours are {@code neighbours[from, to)} during this call. */
    void visit(int vertex, int[] neighbours, int from, int to);
  }

  int vertices();

  long edges();

  void forEach(Visitor visitor);
}
