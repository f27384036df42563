package org.graphmine.formats.read.wholefile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.text.MalformedLineException;
import org.jspecify.annotations.Nullable;

/**
 * Parses Graphviz's DOT language by recursive descent. Subgraphs are flattened, and an edge at a
 * port belongs to the port's node.
 */
final class DotReader implements GraphReader {
  /** The limit on the edges that groups add, as in {@code {a b} -> {c d}}: a product of sizes. */
  private static final long MAX_GROUP_EDGES = 10_000_000;

  /** The graph or a subgraph, which can be opened again by its name. */
  private static final class Scope {
    final @Nullable Scope parent;
    final int depth;
    final Map<String, Scope> subgraphs = new HashMap<>();

    /** The vertices of a subgraph, with those of its own subgraphs. */
    final IntCollection vertices = new IntLinkedOpenHashSet(0);

    /** The defaults that this scope itself has set, and those in force while it is open. */
    final Attributes own;

    Attributes defaults;

    Scope(@Nullable Scope parent, ParseOptions options) {
      this.parent = parent;
      this.depth = parent == null ? 0 : parent.depth + 1;
      this.own = new Attributes(options);
      this.defaults = new Attributes(options);
    }
  }

  /** What is kept of lists of attributes. */
  private static final class Attributes {
    final EdgeAttributes ofEdge;
    @Nullable String label;
    @Nullable String name;

    Attributes(ParseOptions options) {
      ofEdge = new EdgeAttributes(options);
    }

    Attributes putAll(Attributes other) {
      ofEdge.putAll(other.ofEdge);
      label = other.label == null ? label : other.label;
      return this;
    }
  }

  private final DotTokenizer tokens;
  private final ParsedGraph graph;

  /** In a strict graph, the index of the one edge between each pair of vertices. */
  private final Long2IntOpenHashMap edgeOfPair = new Long2IntOpenHashMap();

  private boolean strict;
  private boolean directed;
  private long groupEdges;

  DotReader(DotTokenizer tokens, ParsedGraph graph) {
    this.tokens = tokens;
    this.graph = graph;
  }

  @Override
  public long line() {
    return tokens.line();
  }

  @Override
  public void read() throws IOException {
    tokens.advance();
    strict = tokens.accept("strict");
    directed = tokens.accept("digraph");
    if (!directed && !tokens.accept("graph")) {
      throw tokens.unexpected("'graph' or 'digraph'");
    }
    graph.setDefaultDirection(directed ? DeclaredDirection.DIRECTED : DeclaredDirection.UNDIRECTED);
    if (tokens.isId()) {
      tokens.takeText();
    }
    readStatements(new Scope(null, graph.options()));
    tokens.accept(";");
    if (tokens.kind() != DotTokenizer.Kind.END) {
      throw MalformedLineException.fatal(
          "the DOT graph has ended, and more follows. Save each graph to a file of its own, or name"
              + " the right --format.");
    }
  }

  private void readStatements(Scope scope) throws IOException {
    tokens.expect("{");
    while (!tokens.accept("}")) {
      if (tokens.is("graph") || tokens.is("node") || tokens.is("edge")) {
        readDefaults(scope);
      } else if (!tokens.accept(";")) {
        readStatement(scope);
      }
    }
  }

  private void readDefaults(Scope scope) throws IOException {
    boolean ofEdges = tokens.is("edge");
    boolean ofGraph = tokens.is("graph");
    tokens.advance();
    if (!tokens.is("[")) {
      throw tokens.unexpected("'['");
    }
    Attributes stated = readAttributes(ofEdges);
    if (!ofGraph) {
      scope.own.putAll(stated);
      scope.defaults.putAll(stated);
    }
  }

  /** Reads an assignment, a statement of nodes, a subgraph, or a chain of edges. */
  private void readStatement(Scope scope) throws IOException {
    long line = tokens.line();
    List<IntCollection> chain = new ArrayList<>();
    boolean startsWithNode = tokens.isId();
    if (startsWithNode) {
      String id = tokens.takeId();
      if (tokens.accept("=")) {
        tokens.takeText();
        return;
      }
      chain.add(readNodes(id, scope));
    } else {
      chain.add(readSubgraph(scope));
    }
    while (acceptEdgeOperator()) {
      chain.add(tokens.isId() ? readNodes(tokens.takeId(), scope) : readSubgraph(scope));
    }
    Attributes stated = readAttributes(chain.size() > 1);
    if (chain.size() == 1 && startsWithNode) {
      chain.get(0).forEach((int vertex) -> setLabel(vertex, stated));
    }
    for (int at = 1; at < chain.size(); at++) {
      try {
        connect(chain.get(at - 1), chain.get(at), scope.defaults.ofEdge, stated.ofEdge, line);
      } catch (MalformedLineException e) {
        graph.skip(e, line);
      }
    }
  }

  private boolean acceptEdgeOperator() throws IOException {
    if (tokens.is(directed ? "--" : "->")) {
      throw MalformedLineException.fatal(
          "in DOT a digraph has '->' between its vertices, and a graph '--'. Correct the edge, or"
              + " the first line.");
    }
    return tokens.accept(directed ? "->" : "--");
  }

  /** Reads the rest of a list of nodes such as {@code a:port:n, b}. */
  private IntCollection readNodes(String firstId, Scope scope) throws IOException {
    IntCollection nodes = new IntArrayList(1);
    for (String id = firstId; ; id = tokens.takeId()) {
      nodes.add(addVertex(id, scope));
      while (tokens.accept(":")) {
        tokens.takeText();
      }
      if (!tokens.accept(",")) {
        return nodes;
      }
    }
  }

  private int addVertex(String id, Scope scope) {
    int known = graph.vertexCount();
    int vertex = graph.addVertexIfAbsent(id);
    if (graph.vertexCount() > known) {
      setLabel(vertex, scope.defaults);
    }
    Scope within = scope;
    while (within.parent != null && within.vertices.add(vertex)) {
      within = within.parent;
    }
    return vertex;
  }

  /** In a label, {@code \N} stands for the id. igraph writes a {@code name} and no label. */
  private void setLabel(int vertex, Attributes attributes) {
    if (attributes.label != null) {
      graph.labels().set(vertex, attributes.label.contains("\\N") ? "" : attributes.label);
    }
    if (attributes.name != null && !graph.labels().has(vertex)) {
      graph.labels().set(vertex, attributes.name);
    }
  }

  private IntCollection readSubgraph(Scope parent) throws IOException {
    if (!tokens.is("{") && !tokens.is("subgraph")) {
      throw tokens.unexpected("a vertex or a subgraph");
    }
    boolean named = tokens.accept("subgraph") && tokens.isId();
    Scope scope =
        named
            ? parent.subgraphs.computeIfAbsent(
                tokens.takeText(), name -> new Scope(parent, graph.options()))
            : new Scope(parent, graph.options());
    WholeFileLimits.checkDepth(scope.depth);
    scope.defaults = new Attributes(graph.options()).putAll(parent.defaults).putAll(scope.own);
    if (!named || tokens.is("{")) {
      readStatements(scope);
    }
    return scope.vertices;
  }

  private Attributes readAttributes(boolean ofEdge) throws IOException {
    Attributes attributes = new Attributes(graph.options());
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        String name = tokens.takeText();
        if (tokens.accept("=")) {
          readValue(name, ofEdge, attributes);
        }
        if (!tokens.accept(",")) {
          tokens.accept(";");
        }
      }
    }
    return attributes;
  }

  private void readValue(String name, boolean ofEdge, Attributes into) throws IOException {
    if (ofEdge) {
      String value = tokens.takeText();
      into.ofEdge.put(name, value);
      if (name.equals("dir") && !value.equals(directed ? "forward" : "none")) {
        graph.note("the attribute 'dir' only draws arrows: edges were read as they are written");
      }
    } else {
      switch (name) {
        case "label" -> into.label = tokens.takeLabel();
        case "name" -> into.name = tokens.takeLabel();
        default -> tokens.takeText();
      }
    }
  }

  private void connect(
      IntCollection sources,
      IntCollection targets,
      EdgeAttributes defaults,
      EdgeAttributes stated,
      long line) {
    long edges = (long) sources.size() * targets.size();
    if (edges == 0) {
      return;
    }
    groupEdges += edges > 1 ? edges : 0;
    if (groupEdges > MAX_GROUP_EDGES) {
      throw MalformedLineException.fatal(
          "edges to or from groups of vertices add up to more than the limit of 10 million. Save"
              + " the graph as an edge list.");
    }
    EdgeAttributes all = defaults.copy().putAll(stated);
    int[] targetArray = targets.toIntArray();
    for (int source : sources.toIntArray()) {
      for (int target : targetArray) {
        long pair = directed || source < target ? pair(source, target) : pair(target, source);
        if (strict && edgeOfPair.containsKey(pair)) {
          graph.values().update(edgeOfPair.get(pair), stated);
        } else {
          graph.addEdge(source, target, all, line);
          if (strict) {
            edgeOfPair.put(pair, graph.edgeCount() - 1);
          }
        }
      }
    }
  }

  private static long pair(int first, int second) {
    return (long) first << 32 | second;
  }
}
