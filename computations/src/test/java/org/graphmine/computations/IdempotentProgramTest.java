package org.graphmine.computations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.graphmine.formats.ReadOptions;
import org.graphmine.testing.Hops;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A user's own {@code ScalarProgram}, which runs to a fixed point inside each block. */
class IdempotentProgramTest {
  private static final int ROAD = 60;

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void findsTheHopsFromTheVertexOfHighestDegree(TestGraph graph) throws IOException {
    String source =
        Collections.max(
            graph.simple().vertexSet(), Comparator.comparing(graph.distinctArcs()::outDegreeOf));
    for (Parallelism parallelism : Parallelism.all()) {
      TestResult result = InProcessJob.of(graph, Hops.from(source)).run(parallelism);

      result.assertColumn("hops", graph.distancesFrom(source));
      assertThat(result.at("hops.converged").booleanValue()).isTrue();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.Parallelism#all")
  void diagonalIterationTakesSeveralHopsInOneSuperstep(Parallelism parallelism) throws IOException {
    TestGraph graph = TestGraph.menagerie().path("road", ROAD).arcs("0 road0");
    TestResult result = InProcessJob.of(graph, Hops.from("0")).run(parallelism);

    result.assertColumn("hops", graph.distancesFrom("0"));
    assertThat(result.count("hops.iterations")).isLessThan(parallelism.blocks() == 1 ? 3 : ROAD);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.Parallelism#all")
  void weightsAreLengths(Parallelism parallelism) throws IOException {
    List<String> arcs = List.of("a b 10", "a c 1.5", "c d 2", "d b 3", "b e 0.25", "f a 1");

    InProcessJob.of(arcs, new ReadOptions().weighted(true), Hops.from("a"))
        .run(parallelism)
        .assertColumn(
            "hops",
            Map.of("a", 0, "b", 6.5, "c", 1.5, "d", 3.5, "e", 6.75, "f", Double.POSITIVE_INFINITY));
  }
}
