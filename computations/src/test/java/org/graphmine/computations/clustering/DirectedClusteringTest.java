package org.graphmine.computations.clustering;

import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.jgrapht.Graphs;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DirectedClusteringTest {
  static List<Named<TestGraph>> graphs() {
    return List.of(
        named("every shape", TestGraph.menagerie().lone("alone")),
        named("many arcs both ways", TestGraph.directed().skewed("", 40, 700)),
        named("undirected", TestGraph.undirected().skewed("", 60, 300)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("graphs")
  void itIsTheShareOfThePossibleArcsAmongTheNeighbours(TestGraph graph) throws IOException {
    TestResult result = InProcessJob.of(graph, new DirectedClustering()).runWithEveryParallelism();

    result.assertColumn("directed_clustering", graph.perVertex(v -> byDefinition(graph, v)));
    result.assertColumn("triangles", graph.triangles());
  }

  private static double byDefinition(TestGraph graph, String vertex) {
    Set<String> around = Graphs.neighborSetOf(graph.simple(), vertex);
    long arcs = 0;
    for (String from : around) {
      for (String to : around) {
        arcs += !from.equals(to) && graph.distinctArcs().containsEdge(from, to) ? 1 : 0;
      }
    }
    return arcs == 0 ? 0 : arcs / (around.size() * (around.size() - 1.0));
  }
}
