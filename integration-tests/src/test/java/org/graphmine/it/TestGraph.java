package org.graphmine.it;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.scoring.PageRank;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/**
 * A graph made of named shapes, and what JGraphT says about it. A job takes seconds to start, so a
 * test puts many shapes into one graph. Vertex i of a shape has the id {@code prefix + i}.
 */
final class TestGraph {
  private final List<String> lines = new ArrayList<>();
  private final Graph<String, DefaultEdge> arcs = new DefaultDirectedGraph<>(DefaultEdge.class);
  private final Graph<String, DefaultEdge> simple = new SimpleGraph<>(DefaultEdge.class);
  private final Random random = new Random(1);
  private final boolean undirected;

  private TestGraph(boolean undirected) {
    this.undirected = undirected;
  }

  static TestGraph directed() {
    return new TestGraph(false);
  }

  /** Its file says so in a header. */
  static TestGraph undirected() {
    return new TestGraph(true);
  }

  /** Every shape, with sinks, loops, repeats and awkward names. */
  static TestGraph menagerie() {
    return directed()
        .clique("clique", 7)
        .wheel("wheel", 9)
        .path("path", 12)
        .star("star", 150)
        .skewed("", 300, 2500)
        .arcs("loop loop", "loop loop", "twice once", "twice once", "once twice", "once once")
        .arcs("007 -0", "-0 zoë", "zoë 007", "zoë 18446744073709551623", "\uff5e 😀", "c# #x");
  }

  /** Adds arcs written as {@code "source target"}. */
  TestGraph arcs(String... pairs) {
    for (String pair : pairs) {
      arc(pair.split(" ")[0], pair.split(" ")[1]);
    }
    return this;
  }

  TestGraph clique(String prefix, int vertices) {
    for (int i = 0; i < vertices; i++) {
      for (int j = 0; j < i; j++) {
        arc(prefix + i, prefix + j);
      }
    }
    return this;
  }

  /** Vertex 0 points at the leaves. */
  TestGraph star(String prefix, int leaves) {
    IntStream.rangeClosed(1, leaves).forEach(i -> arc(prefix + 0, prefix + i));
    return this;
  }

  /** A star whose leaves form a cycle. */
  TestGraph wheel(String prefix, int spokes) {
    IntStream.rangeClosed(1, spokes).forEach(i -> arc(prefix + i, prefix + (i % spokes + 1)));
    return star(prefix, spokes);
  }

  TestGraph path(String prefix, int vertices) {
    IntStream.range(1, vertices).forEach(i -> arc(prefix + (i - 1), prefix + i));
    return this;
  }

  /** A path that visits its ids in random order. */
  TestGraph scatteredPath(String prefix, int vertices) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, vertices).boxed().toList());
    Collections.shuffle(order, random);
    IntStream.range(1, vertices)
        .forEach(i -> arc(prefix + order.get(i - 1), prefix + order.get(i)));
    return this;
  }

  /** Random arcs that favour low ids, so there are hubs, loops and repeats. */
  TestGraph skewed(String prefix, int ids, int count) {
    for (int i = 0; i < count; i++) {
      arc(
          prefix + random.nextInt(1 + random.nextInt(ids)),
          prefix + random.nextInt(1 + random.nextInt(ids)));
    }
    return this;
  }

  private void arc(String from, String to) {
    // JGraphT counts triangles by the identity of vertices, and miscounts among equal copies.
    String source = from.intern();
    String target = to.intern();
    lines.add(source + " " + target);
    Graphs.addEdgeWithVertices(arcs, source, target);
    if (undirected) {
      arcs.addEdge(target, source);
    }
    simple.addVertex(source);
    if (!source.equals(target)) {
      Graphs.addEdgeWithVertices(simple, source, target);
    }
  }

  /** Writes an edge list, in a shuffled order. */
  Path writeTo(Path file) throws IOException {
    List<String> shuffled = new ArrayList<>(lines);
    Collections.shuffle(shuffled, new Random(2));
    if (undirected) {
      shuffled.add(0, "# Undirected graph");
    }
    return Files.write(file, shuffled);
  }

  /** The distinct arcs, with loops. An undirected edge is two. */
  Graph<String, DefaultEdge> distinctArcs() {
    return arcs;
  }

  /** The undirected graph without loops or repeats. */
  Graph<String, DefaultEdge> simple() {
    return simple;
  }

  int lines() {
    return lines.size();
  }

  long loops() {
    return lines.stream()
        .map(line -> line.split(" "))
        .filter(ends -> ends[0].equals(ends[1]))
        .count();
  }

  <T> Map<String, T> perVertex(Function<String, T> value) {
    return simple.vertexSet().stream().collect(Collectors.toMap(vertex -> vertex, value));
  }

  Map<String, Double> pageRank(double damping, int iterations) {
    return new PageRank<>(arcs, damping, iterations, Double.MIN_VALUE).getScores();
  }

  List<Set<String>> components() {
    return new ConnectivityInspector<>(simple).connectedSets();
  }

  /** The order of result rows: by value if all ids are integers, else by code point. */
  Comparator<String> idOrder() {
    Comparator<String> byCodePoint =
        Comparator.comparing(id -> id.codePoints().toArray(), Arrays::compare);
    return simple.vertexSet().stream().allMatch(id -> id.matches("[-+]?\\d+"))
        ? Comparator.<String, BigInteger>comparing(BigInteger::new).thenComparing(byCodePoint)
        : byCodePoint;
  }

  Map<String, String> componentLabels() {
    Comparator<String> order = idOrder();
    Map<String, String> labels = new HashMap<>();
    for (Set<String> component : components()) {
      String smallest = Collections.min(component, order);
      component.forEach(vertex -> labels.put(vertex, smallest));
    }
    return labels;
  }

  /** The edges among each vertex's neighbours. */
  Map<String, Long> triangles() {
    return perVertex(
        vertex -> {
          Set<String> around = Graphs.neighborSetOf(simple, vertex);
          return around.stream()
                  .flatMap(other -> Graphs.neighborListOf(simple, other).stream())
                  .filter(around::contains)
                  .count()
              / 2;
        });
  }

  /** The hops to each vertex that can be reached. */
  static Map<String, Integer> hops(Graph<String, DefaultEdge> graph, String source) {
    Map<String, Integer> hops = new HashMap<>();
    BreadthFirstIterator<String, DefaultEdge> search = new BreadthFirstIterator<>(graph, source);
    search.forEachRemaining(vertex -> hops.put(vertex, search.getDepth(vertex)));
    return hops;
  }

  /** N(h), from N(0) to its last increase. */
  long[] neighbourhoodFunction() {
    long[] pairs = new long[simple.vertexSet().size()];
    simple
        .vertexSet()
        .forEach(source -> hops(simple, source).values().forEach(hop -> pairs[hop]++));
    long[] function = Arrays.stream(pairs).takeWhile(count -> count > 0).toArray();
    Arrays.parallelPrefix(function, Long::sum);
    return function;
  }
}
