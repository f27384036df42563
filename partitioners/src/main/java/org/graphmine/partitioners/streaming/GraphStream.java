package org.graphmine.partitioners.streaming;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.sparse.SparseRows;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.Weights;

/** A graph in memory, streamed in any {@link Order}. */
public final class GraphStream implements VertexStream {
  private final SimpleGraph graph;
  private final Weights weights;
  private final int[] sequence;

  public GraphStream(SimpleGraph graph, Order order, long seed) {
    this.graph = graph;
    this.weights = Weights.of(graph);
    int[] all = IntStream.range(0, graph.vertices()).toArray();
    // Random's first draws are alike for seeds that are near each other.
    Random random = new Random(HashCommon.murmurHash3(seed));
    this.sequence =
        switch (order) {
          case FILE -> all;
          case RANDOM -> IntArrays.shuffle(all, random);
          case BFS -> breadthFirst(graph, IntArrays.shuffle(all, random));
          case DFS -> depthFirst(graph, IntArrays.shuffle(all, random));
          case DEGREE -> byDescendingDegree(graph, IntArrays.shuffle(all, random));
        };
  }

  SimpleGraph graph() {
    return graph;
  }

  @Override
  public int vertices() {
    return graph.vertices();
  }

  @Override
  public long edges() {
    return graph.edges();
  }

  @Override
  public Weights weights() {
    return weights;
  }

  @Override
  public void forEach(Visitor visitor) {
    for (int vertex : sequence) {
      visitor.visit(vertex, graph.neighbours(), graph.starts()[vertex], graph.starts()[vertex + 1]);
    }
  }

  private static int[] breadthFirst(SimpleGraph graph, int[] roots) {
    Visited visited = new Visited(roots.length);
    int head = 0;
    for (int root : roots) {
      visited.add(root);
      for (; head < visited.size; head++) {
        int vertex = visited.inOrder[head];
        for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
          visited.add(graph.neighbours()[at]);
        }
      }
    }
    return visited.inOrder;
  }

  private static int[] depthFirst(SimpleGraph graph, int[] roots) {
    Visited visited = new Visited(roots.length);
    int[] nextEdge = Arrays.copyOf(graph.starts(), roots.length);
    IntArrayList path = new IntArrayList();
    for (int root : roots) {
      if (visited.add(root)) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        int vertex = path.topInt();
        if (nextEdge[vertex] == graph.starts()[vertex + 1]) {
          path.popInt();
        } else {
          int other = graph.neighbours()[nextEdge[vertex]++];
          if (visited.add(other)) {
            path.push(other);
          }
        }
      }
    }
    return visited.inOrder;
  }

  /** Vertices of equal degree keep their order. */
  private static int[] byDescendingDegree(SimpleGraph graph, int[] vertices) {
    int highest = Arrays.stream(vertices).map(graph::degree).max().orElse(0);
    return SparseRows.groupBy(vertices, highest + 1, vertex -> highest - graph.degree(vertex))
        .entries();
  }

  /** The vertices that a search has reached. */
  private static final class Visited {
    private final BitSet members = new BitSet();
    private final int[] inOrder;
    private int size;

    Visited(int vertices) {
      inOrder = new int[vertices];
    }

    /** Adds a vertex, and tells whether it is new. */
    boolean add(int vertex) {
      if (members.get(vertex)) {
        return false;
      }
      members.set(vertex);
      inOrder[size++] = vertex;
      return true;
    }
  }
}
