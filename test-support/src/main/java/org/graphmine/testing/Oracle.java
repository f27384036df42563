package org.graphmine.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.Maps;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.GraphMetrics;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.graph.DefaultEdge;

/** Checks a result against JGraphT, in the same way wherever the job ran. */
public final class Oracle {
  private Oracle() {}

  /** For a job that keeps each edge at both ends, or counts the edges in another way. */
  public static void assertRowsAndCounts(TestResult result, TestGraph graph) {
    assertThat(List.copyOf(result.column("vertex").keySet()))
        .isEqualTo(graph.simple().vertexSet().stream().sorted(graph.idOrder()).toList());
    assertThat(result.count("graph.vertices")).isEqualTo(graph.simple().vertexSet().size());
    assertThat(result.count("graph.edges")).isEqualTo(graph.simple().edgeSet().size());
    assertThat(result.count("graph.arcs")).isEqualTo(graph.distinctArcs().edgeSet().size());
    assertThat(result.count("input.arcs_read")).isEqualTo(graph.lines());
    assertThat(result.count("input.loops")).isEqualTo(graph.loops());
  }

  public static void assertDegrees(TestResult result, TestGraph graph) {
    Graph<String, DefaultEdge> arcs = graph.distinctArcs();
    Map<String, Integer> loop = graph.perVertex(v -> arcs.containsEdge(v, v) ? 1 : 0);
    Map<String, Integer> degrees = graph.perVertex(graph.simple()::degreeOf);
    result.assertColumn("degree", degrees);
    result.assertColumn("in_degree", graph.perVertex(v -> arcs.inDegreeOf(v) - loop.get(v)));
    result.assertColumn("out_degree", graph.perVertex(v -> arcs.outDegreeOf(v) - loop.get(v)));
    assertThat(result.count("degrees.max")).isEqualTo((long) Collections.max(degrees.values()));
    assertDefinedAs(result, "assortativity", assortativity(graph.simple()));
    assertDefinedAs(result, "reciprocity", graph.isUndirected() ? Double.NaN : reciprocity(arcs));
  }

  /** A statistic of the degrees whose formula gives NaN must be left out. */
  private static void assertDefinedAs(TestResult result, String key, double expected) {
    if (Double.isNaN(expected)) {
      assertThat(result.at("degrees").has(key)).as(key).isFalse();
    } else {
      assertThat(result.real("degrees." + key)).as(key).isCloseTo(expected, within(1e-9));
    }
  }

  /** Newman's formula, edge by edge. */
  private static double assortativity(Graph<String, DefaultEdge> simple) {
    double products = 0;
    double means = 0;
    double squares = 0;
    for (DefaultEdge edge : simple.edgeSet()) {
      double j = simple.degreeOf(simple.getEdgeSource(edge));
      double k = simple.degreeOf(simple.getEdgeTarget(edge));
      products += j * k;
      means += (j + k) / 2;
      squares += (j * j + k * k) / 2;
    }
    int edges = simple.edgeSet().size();
    return (edges * products - means * means) / (edges * squares - means * means);
  }

  private static double reciprocity(Graph<String, DefaultEdge> arcs) {
    return arcs.edgeSet().stream()
        .filter(arc -> !arcs.getEdgeSource(arc).equals(arcs.getEdgeTarget(arc)))
        .mapToInt(
            arc -> arcs.containsEdge(arcs.getEdgeTarget(arc), arcs.getEdgeSource(arc)) ? 1 : 0)
        .average()
        .orElse(Double.NaN);
  }

  /** For PageRank alone in a job on a directed graph. */
  public static void assertArcsWereLoadedOneWay(TestResult result, TestGraph graph) {
    int arcs = graph.distinctArcs().edgeSet().size();
    assertThat(result.at("graph").has("edges")).isFalse();
    assertThat(result.count("graph.arcs")).isEqualTo(arcs);
    assertThat(result.count("input.repeats")).isEqualTo(graph.lines() - arcs);
  }

  public static void assertComponents(TestResult result, TestGraph graph) {
    List<Set<String>> components = graph.components();
    assertThat(result.column("component")).isEqualTo(graph.componentLabels());
    assertThat(result.count("components.count")).isEqualTo(components.size());
    assertThat(result.count("components.largest"))
        .isEqualTo(components.stream().mapToInt(Set::size).max().orElseThrow());
  }

  public static void assertTriangles(TestResult result, TestGraph graph) {
    ClusteringCoefficient<String, DefaultEdge> oracle = new ClusteringCoefficient<>(graph.simple());
    long count = GraphMetrics.getNumberOfTriangles(graph.simple());
    result.assertColumn("triangles", graph.triangles());
    result.assertColumn("clustering", oracle.getScores());
    assertThat(result.count("triangles.count")).isEqualTo(count);
    // JGraphT divides zero by zero where there is no path of two edges.
    assertThat(result.real("triangles.transitivity"))
        .isCloseTo(count == 0 ? 0 : oracle.getGlobalClusteringCoefficient(), within(1e-12));
    assertThat(result.real("triangles.average_clustering"))
        .isCloseTo(oracle.getAverageClusteringCoefficient(), within(1e-12));
  }

  /** Checks N(h), the diameter, and each vertex's radius. */
  public static void assertExactDistances(TestResult result, Graph<String, DefaultEdge> graph) {
    long[] function = TestGraph.neighbourhoodFunction(graph);
    assertThat(result.counts("diameter.neighbourhood_function")).isEqualTo(function);
    assertThat(result.count("diameter.longest")).isEqualTo(function.length - 1);
    result.assertColumn("radius", Maps.toMap(graph.vertexSet(), vertex -> radius(graph, vertex)));
  }

  /** The hops within which a vertex reaches 90% of all that it reaches. */
  private static int radius(Graph<String, DefaultEdge> graph, String vertex) {
    List<Integer> hops = TestGraph.hops(graph, vertex).values().stream().sorted().toList();
    return hops.get((9 * hops.size() + 9) / 10 - 1);
  }

  /** Checks that every N(h) is within three standard errors of a HyperLogLog or FM sketch. */
  public static void assertEstimatedDistances(TestResult result, Graph<String, DefaultEdge> graph) {
    double percent = 3 * 104 / Math.sqrt(result.count("diameter.registers"));
    long[] exact = TestGraph.neighbourhoodFunction(graph);
    long[] estimate = result.counts("diameter.neighbourhood_function");
    assertThat(estimate.length).isLessThanOrEqualTo(exact.length);
    assertThat(estimate[0]).isEqualTo(exact[0]);
    for (int hop = 1; hop < exact.length; hop++) {
      assertThat(estimate[Math.min(hop, estimate.length - 1)])
          .as("N(%d)", hop)
          .isCloseTo(exact[hop], withinPercentage(percent));
    }
  }

  /** For an exact search along the arcs of {@code path("p", length).pairs(pairs)}. */
  public static void assertDistancesOfPathAndPairs(TestResult result, int length, int pairs) {
    assertThat(result.count("diameter.longest")).isEqualTo(length - 1);
    long[] function = result.counts("diameter.neighbourhood_function");
    assertThat(function).hasSize(length);
    for (int hop = 1; hop < length; hop++) {
      assertThat(function[hop] - function[hop - 1])
          .isEqualTo(length - hop + (hop == 1 ? pairs : 0));
    }
    for (int place = 0; place < length; place++) {
      int reached = length - place;
      assertThat(result.cell("p" + place, "radius")).isEqualTo(Math.ceil(9 * reached / 10.0) - 1);
    }
    assertThat(result.cell("a100", "radius")).isEqualTo(1);
    assertThat(result.cell("b100", "radius")).isZero();
  }

  /** Checks a partition that was made with a slack of 1, and that it beats hashing clearly. */
  public static void assertTightPartition(TestResult result, TestGraph graph, int parts) {
    Map<String, String> partOf = result.column("part");
    Map<String, Long> sizes =
        partOf.values().stream()
            .collect(Collectors.groupingBy(part -> part, Collectors.counting()));
    assertThat(partOf.keySet()).isEqualTo(graph.simple().vertexSet());
    assertThat(sizes).hasSize(parts);
    assertThat(Collections.max(sizes.values())).isEqualTo((partOf.size() + parts - 1) / parts);
    long cut = cutEdges(partOf, graph.simple());
    assertThat(result.count("partition.cut_edges")).isEqualTo(cut);
    assertThat(cut).isLessThan(graph.simple().edgeSet().size() / 2);
  }

  public static long cutEdges(Map<String, String> partOf, Graph<String, DefaultEdge> graph) {
    return graph.edgeSet().stream()
        .filter(
            edge ->
                !partOf
                    .get(graph.getEdgeSource(edge))
                    .equals(partOf.get(graph.getEdgeTarget(edge))))
        .count();
  }
}
