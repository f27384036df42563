package org.graphmine.computations.components;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComponentsTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void componentsAreWeakAndLabelledByTheirSmallestId(TestGraph graph) throws IOException {
    TestResult result = InProcessJob.of(graph, new Components()).runWithEveryParallelism();

    Oracle.assertComponents(result, graph);
    // Alone in a job, they keep each edge at one end, and must still count them all.
    Oracle.assertRowsAndCounts(result, graph);
  }

  @Test
  void namesAreOrderedByCodePoint() throws IOException {
    TestResult result =
        InProcessJob.of(TestGraph.menagerie(), new Components()).runWithEveryParallelism();

    assertThat(result.column("component"))
        .containsEntry("path11", "path0")
        .containsEntry("loop", "loop")
        .containsEntry("😀", "\uff5e");
  }

  @Test
  void threadsThatJoinManyComponentsAtOnceLoseNoEdge() throws IOException {
    // About one edge a vertex: every edge matters, and components come in all sizes.
    TestGraph graph = TestGraph.directed().skewed("", 10_000, 6000).scatteredPath("-1", 1000);

    Oracle.assertComponents(
        InProcessJob.of(graph, new Components()).runWithEveryParallelism(), graph);
  }

  @ParameterizedTest(name = "{0} blocks")
  @ValueSource(ints = {1, 2, 3})
  void aLongScatteredChainTakesLogarithmicallyManySupersteps(int blocks) throws IOException {
    int log = 14;
    TestGraph chain = TestGraph.directed().scatteredPath("", 1 << log);
    TestResult result = InProcessJob.of(chain, new Components()).run(new Parallelism(blocks, 2));

    assertThat(result.verticesWith("component", 0)).hasSize(1 << log);
    assertThat(result.count("run.supersteps")).isLessThanOrEqualTo(6 * log);
  }
}
