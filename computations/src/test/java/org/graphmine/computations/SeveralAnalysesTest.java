package org.graphmine.computations;

import java.io.IOException;
import org.graphmine.computations.components.Components;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.computations.neighbourhood.Diameter;
import org.graphmine.computations.pagerank.PageRank;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The five analyses of {@code analyze} in one job, where each edge is kept at both ends. */
class SeveralAnalysesTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void eachGivesItsOwnAnswerOnTheSharedGraph(TestGraph graph) throws IOException {
    TestResult result =
        InProcessJob.of(
                graph,
                new Degrees(),
                PageRank.analysis(0.85, new Convergence(0, 6, 6)),
                new Components(),
                new Diameter(),
                new Triangles())
            .runWithEveryParallelism();

    Oracle.assertRowsAndCounts(result, graph);
    Oracle.assertDegrees(result, graph);
    result.assertColumn("pagerank", graph.pageRank(0.85, 6));
    Oracle.assertComponents(result, graph);
    Oracle.assertExactDistances(result, graph.simple());
    Oracle.assertTriangles(result, graph);
  }
}
