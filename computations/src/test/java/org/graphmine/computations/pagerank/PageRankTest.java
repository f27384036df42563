package org.graphmine.computations.pagerank;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.job.AnalysisOutput;
import org.graphmine.formats.ReadOptions;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.graphmine.testing.WeightedArcs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PageRankTest {
  private static Analysis iterations(int count) {
    return PageRank.analysis(PageRank.DEFAULT_DAMPING, new Convergence(0, count, count));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void runsExactlyTheIterationsAskedFor(TestGraph graph) throws IOException {
    TestResult result = InProcessJob.of(graph, iterations(12)).runWithEveryParallelism();

    result.assertColumn("pagerank", graph.pageRank(0.85, 12));
    assertThat(result.count("pagerank.iterations")).isEqualTo(12);
  }

  @Test
  void aloneItLoadsArcsOneWayAndConverges() throws IOException {
    TestGraph graph = TestGraph.menagerie();
    TestResult result =
        InProcessJob.of(graph, PageRank.analysis(0.5, Convergence.within(1e-11, 1000)))
            .runWithEveryParallelism();

    result.assertColumn("pagerank", graph.pageRank(0.5, 100));
    assertThat(result.at("pagerank.converged").booleanValue()).isTrue();
    Oracle.assertArcsWereLoadedOneWay(result, graph);
  }

  @Test
  void theCapOnIterationsIsReportedAsNoConvergence() throws IOException {
    TestResult result =
        InProcessJob.of(TestGraph.menagerie(), PageRank.analysis(0.85, Convergence.within(1e-9, 3)))
            .runWithEveryParallelism();

    assertThat(result.count("pagerank.iterations")).isEqualTo(3);
    assertThat(result.at("pagerank.converged").booleanValue()).isFalse();
  }

  @Test
  void rankDoesNotLeakThroughASink() throws IOException {
    int leaves = 20;
    TestGraph star = TestGraph.directed().star("s", leaves);
    TestResult result = InProcessJob.of(star, iterations(30)).runWithEveryParallelism();

    // Every vertex gets the same share of the jumps, and the leaves d times the hub's on top.
    double hub = 1 / (leaves + 1 + 0.85);
    result.assertColumn(
        "pagerank", star.perVertex(vertex -> vertex.equals("s0") ? hub : (1 - hub) / leaves));
  }

  @ParameterizedTest(name = "undirected: {0}, alone in its job: {1}")
  @CsvSource({"false, true", "false, false", "true, true", "true, false"})
  void weightsOfRepeatedArcsAddUp(boolean undirected, boolean alone) throws IOException {
    ReadOptions options = new ReadOptions().weighted(true).undirected(undirected);
    AnalysisOutput[] analyses =
        alone
            ? new AnalysisOutput[] {iterations(10)}
            : new AnalysisOutput[] {new Degrees(), iterations(10)};

    InProcessJob.of(WeightedArcs.lines(), options, analyses)
        .runWithEveryParallelism()
        .assertColumn("pagerank", WeightedArcs.pageRank(undirected, 10));
  }
}
