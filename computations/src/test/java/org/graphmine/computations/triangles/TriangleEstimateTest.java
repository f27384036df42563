package org.graphmine.computations.triangles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.computations.degrees.Degrees;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TriangleEstimateTest {
  private static final int SEEDS = 20;
  private static final TestGraph SKEWED = TestGraph.menagerie().skewed("s", 1500, 30_000);
  private static final long TRUTH = SKEWED.triangleCount();

  static List<Named<TriangleEstimate>> setByHand() {
    return List.of(
        named("sparsify", TriangleEstimate.sparsify(0.3)),
        named("colorful", TriangleEstimate.colorful(4)),
        named("wedges", TriangleEstimate.wedges(300)),
        named("hybrid", TriangleEstimate.hybrid(0.5, 200)));
  }

  /** Runs independent repeats in one job, checks their intervals, and returns their mean. */
  private static double assertCoverage(TestGraph graph, TriangleEstimate estimate, long truth)
      throws IOException {
    TriangleEstimate[] repeats =
        IntStream.rangeClosed(1, SEEDS).mapToObj(estimate::repeat).toArray(TriangleEstimate[]::new);
    TestResult result = InProcessJob.of(graph, repeats).run(new Parallelism(2, 2));

    assertThat(List.of(repeats))
        .map(repeat -> result.counts(repeat.name() + ".interval"))
        .filteredOn(interval -> interval[0] <= truth && truth <= interval[1])
        .hasSizeGreaterThanOrEqualTo(SEEDS * 9 / 10);
    return Arrays.stream(repeats)
        .mapToLong(repeat -> result.count(repeat.name() + ".count"))
        .average()
        .orElseThrow();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("setByHand")
  void intervalsCoverTheCountAndEstimatesCentreOnIt(TriangleEstimate estimate) throws IOException {
    assertThat(assertCoverage(SKEWED, estimate, TRUTH)).isCloseTo(TRUTH, withinPercentage(15));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("setByHand")
  void intervalsCoverTrianglesThatAllShareOneEdge(TriangleEstimate estimate) throws IOException {
    int pages = 5000;
    TestGraph book = TestGraph.directed().arcs("a b");
    IntStream.range(0, pages).forEach(page -> book.arcs("a " + page, page + " b"));

    assertCoverage(book, estimate, pages);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("setByHand")
  void aSeedGivesOneEstimateOnAnyBlocksAndThreads(TriangleEstimate estimate) throws IOException {
    InProcessJob job = InProcessJob.of(TestGraph.menagerie().lone("alone"), estimate);

    assertThat(job.seed(1).runWithEveryParallelism().count("triangles.count"))
        .isNotEqualTo(job.seed(2).run(Parallelism.SEQUENTIAL).count("triangles.count"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void keepingEveryEdgeGivesTheExactCounts(TestGraph graph) throws IOException {
    TestResult result =
        InProcessJob.of(graph, TriangleEstimate.sparsify(1)).runWithEveryParallelism();

    result.assertColumn("triangles_estimate", graph.triangles());
    assertThat(result.counts("triangles.interval")).containsOnly(graph.triangleCount());
  }

  @ParameterizedTest
  @EnumSource
  void doublingEndsAtTheExactCountOfATriangleFreeGraph(Estimator estimator) throws IOException {
    TestGraph bipartite = TestGraph.directed();
    IntStream.range(0, 3600).forEach(pair -> bipartite.arcs("l" + pair / 60 + " r" + pair % 60));

    TestResult result =
        InProcessJob.of(bipartite, TriangleEstimate.within(estimator, 0.15))
            .runWithEveryParallelism();
    assertThat(result.counts("triangles.interval")).containsExactly(0, 0);
  }

  @ParameterizedTest
  @EnumSource
  void doublingReachesTheErrorAlikeOnAnyBlocksAndThreads(Estimator estimator) throws IOException {
    TestResult result =
        InProcessJob.of(SKEWED, TriangleEstimate.within(estimator, 0.15)).runWithEveryParallelism();

    for (long end : result.counts("triangles.interval")) {
      assertThat(end).isCloseTo(result.count("triangles.count"), withinPercentage(15.1));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SPARSIFY", "COLORFUL"})
  void droppingEdgesWhileLoadingKeepsTheVerticesAndTheEstimate(Estimator estimator)
      throws IOException {
    TriangleEstimate quarter =
        estimator == Estimator.SPARSIFY
            ? TriangleEstimate.sparsify(0.25)
            : TriangleEstimate.colorful(4);
    TestResult thinned = InProcessJob.of(SKEWED, quarter).runWithEveryParallelism();
    TestResult whole = InProcessJob.of(SKEWED, new Degrees(), quarter).run(Parallelism.SEQUENTIAL);

    int edges = SKEWED.simple().edgeSet().size();
    assertThat(whole.count("graph.edges")).isEqualTo(edges);
    assertThat(thinned.real("graph.edges_kept")).isCloseTo(0.25 * edges, withinPercentage(5));
    assertThat(thinned.count("graph.vertices")).isEqualTo(SKEWED.simple().vertexSet().size());
    assertThat(thinned.column("triangles_estimate")).isEqualTo(whole.column("triangles_estimate"));
    assertThat(thinned.count("triangles.count")).isEqualTo(whole.count("triangles.count"));
    assertThat(thinned.at("graph").has("edges")).isFalse();
    assertThat(thinned.at("input").has("repeats")).isFalse();
    assertThat(thinned.at("triangles").has("transitivity")).isFalse();
  }
}
