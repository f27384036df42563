package org.graphmine.computations.triangles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TrianglesTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void trianglesAndClusteringAreExact(TestGraph graph) throws IOException {
    Oracle.assertTriangles(
        InProcessJob.of(graph, new Triangles()).runWithEveryParallelism(), graph);
  }

  @Test
  void shapesHaveTheirClosedForms() throws IOException {
    TestResult result =
        InProcessJob.of(TestGraph.menagerie(), new Triangles()).runWithEveryParallelism();

    assertThat(result.cell("clique3", "triangles")).isEqualTo(6 * 5 / 2);
    assertThat(result.cell("clique3", "clustering")).isEqualTo(1);
    assertThat(result.cell("wheel0", "triangles")).isEqualTo(9);
    assertThat(result.cell("wheel0", "clustering")).isCloseTo(2.0 / 8, within(1e-12));
    assertThat(result.cell("wheel4", "clustering")).isCloseTo(2.0 / 3, within(1e-12));
    assertThat(result.cell("star0", "triangles")).isZero();
    assertThat(result.cell("path11", "clustering")).isZero();
  }

  @Test
  void everyThreeVerticesOfALargeCliqueAreATriangle() throws IOException {
    TestResult result =
        InProcessJob.of(TestGraph.undirected().clique("", 150), new Triangles())
            .runWithEveryParallelism();

    assertThat(result.count("triangles.count")).isEqualTo(150 * 149 * 148 / 6);
    assertThat(result.verticesWith("triangles", 149 * 148 / 2)).hasSize(150);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.Parallelism#all")
  void trianglesSentInManyRoundsAreEachCountedOnce(Parallelism parallelism) throws IOException {
    TestGraph graph = TestGraph.menagerie();
    TestResult result = InProcessJob.of(graph, new Triangles(100)).run(parallelism);

    Oracle.assertTriangles(result, graph);
    if (parallelism.blocks() > 1) {
      assertThat(result.count("run.phases.triangles.supersteps")).isGreaterThan(10);
    }
  }
}
