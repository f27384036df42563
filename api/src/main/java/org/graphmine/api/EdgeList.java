package org.graphmine.api;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.graph.EndpointPair;
import com.google.common.graph.Graph;
import com.google.common.graph.ValueGraph;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.graphmine.formats.generate.GraphModel;
import org.graphmine.formats.read.EdgeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A graph that a program builds edge by edge.
 *
 * <pre>{@code
 * EdgeList edges = EdgeList.directed().add("alice", "bob").add("bob", "carol");
 * }</pre>
 *
 * <p>A vertex is any object, and its id is its {@code toString}. Either every edge has a weight or
 * none has. Weights are used by the analyses that can use them.
 */
public final class EdgeList {
  private final EdgeBuffer buffer;
  private @Nullable Boolean weighted;
  private boolean inUse;

  private EdgeList(boolean directed) {
    buffer = new EdgeBuffer(directed);
  }

  public static EdgeList directed() {
    return new EdgeList(true);
  }

  public static EdgeList undirected() {
    return new EdgeList(false);
  }

  static EdgeList of(Graph<?> graph) {
    EdgeList edges = withVertices(graph.nodes(), graph.isDirected());
    graph.edges().forEach(edge -> edges.add(edge.nodeU(), edge.nodeV()));
    return edges;
  }

  static <N> EdgeList of(ValueGraph<N, ? extends Number> graph) {
    EdgeList edges = withVertices(graph.nodes(), graph.isDirected());
    for (EndpointPair<N> edge : graph.edges()) {
      edges.add(edge.nodeU(), edge.nodeV(), graph.edgeValue(edge).orElseThrow().doubleValue());
    }
    return edges;
  }

  static EdgeList of(GraphModel model, long seed) {
    EdgeList edges = new EdgeList(model.isDirected());
    try {
      model.generate(new SplittableRandom(seed), edges::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return edges;
  }

  private static EdgeList withVertices(Set<?> nodes, boolean directed) {
    EdgeList edges = new EdgeList(directed);
    Set<String> ids = new HashSet<>();
    for (Object node : nodes) {
      checkArgument(
          ids.add(node.toString()),
          "two nodes have the id '%s'. A node's toString must tell it from all others",
          node);
      edges.addVertex(node);
    }
    return edges;
  }

  public EdgeList add(Object source, Object target) {
    checkKind(false);
    buffer.addEdge(source.toString(), target.toString());
    return this;
  }

  /** The weight must be finite and not negative. The weights of repeated edges add up. */
  public EdgeList add(Object source, Object target, double weight) {
    checkKind(true);
    buffer.addEdge(source.toString(), target.toString(), weight);
    return this;
  }

  /** Adds a vertex, which need not have an edge. */
  public EdgeList addVertex(Object vertex) {
    checkUnused();
    buffer.addVertex(vertex.toString());
    return this;
  }

  private void checkKind(boolean hasWeight) {
    checkUnused();
    checkArgument(
        weighted == null || weighted == hasWeight, "either every edge has a weight, or none has");
    weighted = hasWeight;
  }

  private void checkUnused() {
    checkState(!inUse, "the edges have been handed to Graphmine, and can no longer change");
  }

  /** Ends the adding. */
  GraphSource toSource() {
    inUse = true;
    return (reading, vertexFile, running) -> {
      checkArgument(
          vertexFile == null,
          "a graph in memory takes its vertices from addVertex, not from a file");
      return buffer.plan(Boolean.TRUE.equals(weighted) ? reading.copy().weighted(true) : reading);
    };
  }
}
