package org.graphmine.computations.strong;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphmine.computations.components.Components;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrongComponentsTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void labelsAndBowTieAreThoseOfJGraphT(TestGraph graph) throws IOException {
    assertMatches(InProcessJob.of(graph, new StrongComponents()).runWithEveryParallelism(), graph);
  }

  @ParameterizedTest(name = "{0} arcs")
  @ValueSource(ints = {200, 300, 350, 400, 500, 700})
  void sparseGraphsMatchAlsoWithEdgesAtBothEnds(int arcs) throws IOException {
    TestGraph graph = TestGraph.directed().skewed("", 300, arcs);

    assertMatches(
        InProcessJob.of(graph, new Components(), new StrongComponents()).run(new Parallelism(2, 2)),
        graph);
  }

  @Test
  void ofTwoLargestComponentsTheSmallerLabelIsTheCentre() throws IOException {
    TestGraph graph =
        TestGraph.directed().arcs("x y", "y x", "y a", "a b", "b a", "b sink", "x tendril");

    TestResult result = InProcessJob.of(graph, new StrongComponents()).runWithEveryParallelism();

    assertThat(result.count("strong_components.bow_tie.in")).isEqualTo(2);
    assertThat(result.count("strong_components.bow_tie.out")).isEqualTo(1);
    assertThat(result.count("strong_components.bow_tie.other")).isEqualTo(1);
  }

  @Test
  void aLongCycleDoesNotOverflowTheStack() throws IOException {
    TestGraph cycle = TestGraph.directed().path("", 50_000).arcs("49999 0");

    TestResult result = InProcessJob.of(cycle, new StrongComponents()).run(Parallelism.SEQUENTIAL);

    assertThat(result.count("strong_components.largest")).isEqualTo(50_000);
  }

  private static void assertMatches(TestResult result, TestGraph graph) {
    Graph<String, DefaultEdge> arcs = graph.distinctArcs();
    Comparator<String> order = graph.idOrder();
    List<Set<String>> components =
        new KosarajuStrongConnectivityInspector<>(arcs).stronglyConnectedSets();
    Map<String, String> labels = new HashMap<>();
    Map<String, Integer> sizes = new HashMap<>();
    for (Set<String> component : components) {
      String label = Collections.min(component, order);
      component.forEach(vertex -> labels.put(vertex, label));
      sizes.put(label, component.size());
    }
    int largest = Collections.max(sizes.values());
    String centre =
        sizes.keySet().stream().filter(id -> sizes.get(id) == largest).min(order).orElseThrow();
    int in = TestGraph.hops(new EdgeReversedGraph<>(arcs), centre).size() - largest;
    int out = TestGraph.hops(arcs, centre).size() - largest;

    assertThat(result.column("strong_component")).isEqualTo(labels);
    assertThat(result.count("strong_components.count")).isEqualTo(components.size());
    assertThat(result.count("strong_components.largest")).isEqualTo(largest);
    assertThat(result.count("strong_components.bow_tie.in")).isEqualTo(in);
    assertThat(result.count("strong_components.bow_tie.out")).isEqualTo(out);
    assertThat(result.count("strong_components.bow_tie.other"))
        .isEqualTo(labels.size() - largest - in - out);
  }
}
