package org.graphmine.computations.dense;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.computations.search.BreadthFirstSearch;
import org.graphmine.engine.triangles.MarkedVertices;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.Summary;

/** Statistics of the subgraph that a set of vertices induces. */
final class SubgraphStatistics {
  /** The diameter search stops after this many edge visits, and then gives a lower bound. */
  private static final long DIAMETER_VISITS = 1_000_000_000;

  private static final int DRAWN_VERTICES = 50;

  private SubgraphStatistics() {}

  static long edgesAmong(SimpleGraph graph, BitSet members) {
    long ends = 0;
    for (int vertex = members.nextSetBit(0); vertex >= 0; vertex = members.nextSetBit(vertex + 1)) {
      for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
        ends += members.get(graph.neighbours()[at]) ? 1 : 0;
      }
    }
    return ends / 2;
  }

  /** The subgraph induced by some vertices, given in ascending order. Sorted rows stay sorted. */
  static SimpleGraph induced(SimpleGraph graph, int[] members) {
    int[] indexOf = new int[graph.vertices()];
    Arrays.fill(indexOf, -1);
    IdList ids = new IdList();
    for (int member : members) {
      indexOf[member] = ids.add(graph.ids().get(member, new VertexId()));
    }
    int[] starts = new int[members.length + 1];
    IntArrayList neighbours = new IntArrayList();
    for (int index = 0; index < members.length; index++) {
      for (int at = graph.starts()[members[index]]; at < graph.starts()[members[index] + 1]; at++) {
        if (indexOf[graph.neighbours()[at]] >= 0) {
          neighbours.add(indexOf[graph.neighbours()[at]]);
        }
      }
      starts[index + 1] = neighbours.size();
    }
    return new SimpleGraph(ids, starts, neighbours.toIntArray());
  }

  /** What the two counts alone tell. */
  static Summary statistics(Objective objective, long vertices, long edges) {
    Summary statistics = new Summary().put(DenseGroup.SIZE, vertices).put(DenseGroup.EDGES, edges);
    statistics.put(
        DenseGroup.EDGE_DENSITY, vertices < 2 ? 0 : edges / (vertices * (vertices - 1.0) / 2));
    statistics.put(DenseGroup.AVERAGE_DEGREE, 2.0 * edges / vertices);
    return objective instanceof Objective.QuasiClique
        ? statistics.put(DenseGroup.SURPLUS, objective.value(vertices, edges))
        : statistics;
  }

  static Summary describe(Objective objective, SimpleGraph graph, BitSet members) {
    SimpleGraph group = induced(graph, members.stream().toArray());
    double size = group.vertices();
    Summary statistics = statistics(objective, group.vertices(), group.edges());
    statistics.put(
        DenseGroup.TRIANGLE_DENSITY,
        size < 3 ? 0 : MarkedVertices.countTriangles(group) / (size * (size - 1) * (size - 2) / 6));
    BreadthFirstSearch.Diameter diameter = BreadthFirstSearch.diameter(group, DIAMETER_VISITS);
    statistics.put(DenseGroup.CONNECTED, diameter.connected());
    if (diameter.connected()) {
      statistics
          .put(DenseGroup.DIAMETER, diameter.hops())
          .put(DenseGroup.DIAMETER_IS_EXACT, diameter.exact());
    }
    return statistics.put(DenseGroup.VERTICES, names(group));
  }

  /** Some evenly picked members, and the edges among them by their places in that list. */
  static Summary drawing(SimpleGraph graph, BitSet members) {
    int[] all = members.stream().toArray();
    int shown = Math.min(all.length, DRAWN_VERTICES);
    SimpleGraph part =
        induced(
            graph,
            IntStream.range(0, shown)
                .map(at -> all[(int) ((long) at * all.length / shown)])
                .toArray());
    List<List<Integer>> edges = new ArrayList<>();
    for (int vertex = 0; vertex < shown; vertex++) {
      for (int at = part.starts()[vertex];
          at < part.starts()[vertex + 1] && part.neighbours()[at] < vertex;
          at++) {
        edges.add(List.of(part.neighbours()[at], vertex));
      }
    }
    return new Summary().put(DenseGroup.VERTICES, names(part)).put(DenseGroup.EDGES, edges);
  }

  private static List<String> names(SimpleGraph graph) {
    VertexId id = new VertexId();
    return IntStream.range(0, graph.vertices())
        .mapToObj(vertex -> graph.ids().get(vertex, id).toString())
        .toList();
  }
}
