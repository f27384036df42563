package org.graphmine.testing;

import static org.junit.jupiter.api.Named.named;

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
import java.util.SplittableRandom;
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
import org.junit.jupiter.api.Named;

/**
 * A graph made of named shapes, and what JGraphT says about it. A test puts many shapes into one
 * graph, and checks them all after one job. Vertex i of a shape has the id {@code prefix + i}.
 */
public final class TestGraph {
  private final List<String> lines = new ArrayList<>();
  private final List<String> loneVertices = new ArrayList<>();
  private final Graph<String, DefaultEdge> arcs = new DefaultDirectedGraph<>(DefaultEdge.class);
  private final Graph<String, DefaultEdge> simple = new SimpleGraph<>(DefaultEdge.class);
  private final Random random = new Random(1);
  private final boolean undirected;

  private TestGraph(boolean undirected) {
    this.undirected = undirected;
  }

  public static TestGraph directed() {
    return new TestGraph(false);
  }

  /** Its file says so in a header. */
  public static TestGraph undirected() {
    return new TestGraph(true);
  }

  /** Every shape, with sinks, loops, repeats and awkward names. */
  public static TestGraph menagerie() {
    return directed()
        .clique("clique", 7)
        .wheel("wheel", 9)
        .path("path", 12)
        .star("star", 150)
        .skewed("", 300, 2500)
        .arcs("loop loop", "loop loop", "twice once", "twice once", "once twice", "once once")
        .arcs("007 -0", "-0 zoë", "zoë 007", "zoë 18446744073709551623", "\uff5e 😀", "c# #x");
  }

  /** Each kind of id, directed and undirected, and graphs with fewer vertices than threads. */
  public static List<Named<TestGraph>> assorted() {
    return List.of(
        named("names, directed", menagerie().lone("alone", "ünconnected")),
        named(
            "names, undirected",
            undirected()
                .skewed("v", 200, 900)
                .scatteredPath("chain", 12)
                .arcs("a b", "b a", "c c")
                .lone("alone")),
        named(
            "small integers, directed",
            directed().skewed("", 400, 1500).arcs("500 500", "501 502").lone("450", "503")),
        named(
            "large and negative integers, directed",
            directed()
                .skewed("4000000000", 100, 500)
                .skewed("-1", 100, 300)
                .arcs(Long.MIN_VALUE + " " + Long.MAX_VALUE, Long.MAX_VALUE + " 0", "0 -1")
                .arcs("2147483647 2147483648", "-2147483649 -2147483648", "0 4294967296")
                .lone("-7", "8589934592")),
        named("integers in odd spellings, undirected", oddIntegers().lone("0012")),
        named("one arc", directed().arcs("2 1")),
        named("one loop", directed().arcs("a a")));
  }

  /** Its ids sort as integers, but some are not the plain spelling of a 64-bit one. */
  public static TestGraph oddIntegers() {
    return undirected()
        .skewed("1", 200, 600)
        .wheel("-5", 6)
        .arcs("9 8000", "8000 90000", "007 7", "7 7", "-0 0", "99999999999999999999 4294967296");
  }

  /** Eight skewed communities of the given size, joined in a ring by single arcs. */
  public static TestGraph communities(int size) {
    int count = 8;
    TestGraph graph = directed();
    for (int community = 0; community < count; community++) {
      graph.skewed("c" + community + "-", size, 6 * size);
      graph.arcs("c%d-0 c%d-0".formatted(community, (community + 1) % count));
    }
    return graph;
  }

  /** The cliques "big" of 25 and "small" of 15, each tied by one edge to a sparse random graph. */
  public static TestGraph cliquesInNoise() {
    TestGraph graph =
        undirected().clique("big", 25).clique("small", 15).arcs("big0 n0", "small0 n1");
    SplittableRandom noise = new SplittableRandom(3);
    IntStream.range(0, 9000)
        .forEach(edge -> graph.arc("n" + noise.nextInt(3000), "n" + noise.nextInt(3000)));
    return graph;
  }

  /** Adds vertices without edges. An edge list cannot hold them, but {@link InProcessJob} can. */
  public TestGraph lone(String... ids) {
    for (String id : ids) {
      loneVertices.add(id);
      arcs.addVertex(id.intern());
      simple.addVertex(id.intern());
    }
    return this;
  }

  /** Adds N components of one arc, from "a" + i to "b" + i. */
  public TestGraph pairs(int count) {
    IntStream.range(0, count).forEach(i -> arc("a" + i, "b" + i));
    return this;
  }

  /** Adds arcs written as {@code "source target"}. */
  public TestGraph arcs(String... pairs) {
    for (String pair : pairs) {
      arc(pair.split(" ")[0], pair.split(" ")[1]);
    }
    return this;
  }

  public TestGraph clique(String prefix, int vertices) {
    for (int i = 0; i < vertices; i++) {
      for (int j = 0; j < i; j++) {
        arc(prefix + i, prefix + j);
      }
    }
    return this;
  }

  /** Vertex 0 points at the leaves. */
  public TestGraph star(String prefix, int leaves) {
    IntStream.rangeClosed(1, leaves).forEach(i -> arc(prefix + 0, prefix + i));
    return this;
  }

  /** A star whose leaves form a cycle. */
  public TestGraph wheel(String prefix, int spokes) {
    IntStream.rangeClosed(1, spokes).forEach(i -> arc(prefix + i, prefix + (i % spokes + 1)));
    return star(prefix, spokes);
  }

  public TestGraph path(String prefix, int vertices) {
    IntStream.range(1, vertices).forEach(i -> arc(prefix + (i - 1), prefix + i));
    return this;
  }

  /** A path that visits its ids in random order. */
  public TestGraph scatteredPath(String prefix, int vertices) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, vertices).boxed().toList());
    Collections.shuffle(order, random);
    IntStream.range(1, vertices)
        .forEach(i -> arc(prefix + order.get(i - 1), prefix + order.get(i)));
    return this;
  }

  /** Random arcs that favour low ids, so there are hubs, loops and repeats. */
  public TestGraph skewed(String prefix, int ids, int count) {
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
  public Path writeTo(Path file) throws IOException {
    List<String> shuffled = shuffledLines();
    if (undirected) {
      shuffled.add(0, "# Undirected graph");
    }
    return Files.write(file, shuffled);
  }

  List<String> shuffledLines() {
    List<String> shuffled = new ArrayList<>(lines);
    Collections.shuffle(shuffled, new Random(2));
    return shuffled;
  }

  List<String> loneVertices() {
    return loneVertices;
  }

  public boolean isUndirected() {
    return undirected;
  }

  /** The distinct arcs, with loops. An undirected edge is two. */
  public Graph<String, DefaultEdge> distinctArcs() {
    return arcs;
  }

  /** The undirected graph without loops or repeats. */
  public Graph<String, DefaultEdge> simple() {
    return simple;
  }

  public int lines() {
    return lines.size();
  }

  public long loops() {
    return lines.stream()
        .map(line -> line.split(" "))
        .filter(ends -> ends[0].equals(ends[1]))
        .count();
  }

  public <T> Map<String, T> perVertex(Function<String, T> value) {
    return simple.vertexSet().stream().collect(Collectors.toMap(vertex -> vertex, value));
  }

  public Map<String, Double> pageRank(double damping, int iterations) {
    return new PageRank<>(arcs, damping, iterations, Double.MIN_VALUE).getScores();
  }

  public List<Set<String>> components() {
    return new ConnectivityInspector<>(simple).connectedSets();
  }

  /** The order of result rows: by value if all ids are integers, else by code point. */
  public Comparator<String> idOrder() {
    Comparator<String> byCodePoint =
        Comparator.comparing(id -> id.codePoints().toArray(), Arrays::compare);
    return simple.vertexSet().stream().allMatch(id -> id.matches("[-+]?\\d+"))
        ? Comparator.<String, BigInteger>comparing(BigInteger::new).thenComparing(byCodePoint)
        : byCodePoint;
  }

  public Map<String, String> componentLabels() {
    Comparator<String> order = idOrder();
    Map<String, String> labels = new HashMap<>();
    for (Set<String> component : components()) {
      String smallest = Collections.min(component, order);
      component.forEach(vertex -> labels.put(vertex, smallest));
    }
    return labels;
  }

  /** The edges among each vertex's neighbours. */
  public Map<String, Long> triangles() {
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

  public long triangleCount() {
    return triangles().values().stream().mapToLong(Long::longValue).sum() / 3;
  }

  /** The hops along the arcs from one vertex to each, or infinity. */
  public Map<String, Double> distancesFrom(String source) {
    Map<String, Integer> hops = hops(arcs, source);
    return perVertex(
        vertex -> hops.containsKey(vertex) ? hops.get(vertex) : Double.POSITIVE_INFINITY);
  }

  /** The hops to each vertex that can be reached. */
  public static Map<String, Integer> hops(Graph<String, DefaultEdge> graph, String source) {
    Map<String, Integer> hops = new HashMap<>();
    BreadthFirstIterator<String, DefaultEdge> search = new BreadthFirstIterator<>(graph, source);
    search.forEachRemaining(vertex -> hops.put(vertex, search.getDepth(vertex)));
    return hops;
  }

  /** N(h), from N(0) to its last increase. */
  public static long[] neighbourhoodFunction(Graph<String, DefaultEdge> graph) {
    long[] pairs = new long[graph.vertexSet().size()];
    graph.vertexSet().forEach(source -> hops(graph, source).values().forEach(hop -> pairs[hop]++));
    long[] function = Arrays.stream(pairs).takeWhile(count -> count > 0).toArray();
    Arrays.parallelPrefix(function, Long::sum);
    return function;
  }
}
