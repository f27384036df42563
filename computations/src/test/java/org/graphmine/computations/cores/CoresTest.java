package org.graphmine.computations.cores;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.jgrapht.alg.scoring.Coreness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CoresTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void peelingAndFallingBoundsBothGiveTheCoreNumbers(TestGraph graph) throws IOException {
    TestResult result = InProcessJob.of(graph, new Cores()).runWithEveryParallelism();

    Map<String, Integer> expected = new Coreness<>(graph.simple()).getScores();
    int max = Collections.max(expected.values());
    result.assertColumn("core", expected);
    assertThat(result.count("cores.max")).isEqualTo(max);
    assertThat(result.count("cores.innermost"))
        .isEqualTo(Collections.frequency(expected.values(), max));
  }

  @Test
  void aLongChainDoesNotTakeASuperstepForEachHop() throws IOException {
    TestGraph graph = TestGraph.undirected().path("p", 1000).clique("c", 4).arcs("c0 p0");

    TestResult result = InProcessJob.of(graph, new Cores()).run(new Parallelism(2, 1));

    result.assertColumn("core", graph.perVertex(vertex -> vertex.startsWith("c") ? 3 : 1));
    assertThat(result.count("run.supersteps")).isLessThan(120);
  }
}
