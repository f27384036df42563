package org.graphmine.computations.neighbourhood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.io.IOException;
import java.util.List;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gimv.Flow;
import org.graphmine.engine.gimv.SketchMemoryBudget;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiameterTest {
  private static final int PATH = 30;
  private static final int REGISTERS = 256;

  private static InProcessJob job(TestGraph graph, Diameter.Method method, boolean directed) {
    return InProcessJob.of(graph, new Diameter(method, REGISTERS, directed));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void anExactSearchFindsEveryDistance(TestGraph graph) throws IOException {
    Oracle.assertExactDistances(
        job(graph, Diameter.Method.EXACT, false).runWithEveryParallelism(), graph.simple());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void aDirectedSearchFollowsTheArcs(TestGraph graph) throws IOException {
    Oracle.assertExactDistances(
        job(graph, Diameter.Method.EXACT, true).runWithEveryParallelism(), graph.distinctArcs());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void hyperLogLogIsWithinThreeStandardErrors(TestGraph graph) throws IOException {
    Oracle.assertEstimatedDistances(
        job(graph, Diameter.Method.HLL, false).runWithEveryParallelism(), graph.simple());
  }

  @ParameterizedTest(name = "{0}, directed: {1}")
  @CsvSource({"FM, false", "FM, true", "HLL, true"})
  void otherSketchesAndDirectionsAreToo(Diameter.Method method, boolean directed)
      throws IOException {
    TestGraph graph = TestGraph.menagerie().lone("alone");

    Oracle.assertEstimatedDistances(
        job(graph, method, directed).runWithEveryParallelism(),
        directed ? graph.distinctArcs() : graph.simple());
  }

  /** The pairs are done after one hop, which leaves only the path in the frontier. */
  @ParameterizedTest
  @EnumSource(names = {"FM", "HLL"})
  void aThinFrontierStillReachesTheEndOfAPath(Diameter.Method method) throws IOException {
    TestGraph graph = TestGraph.directed().path("p", PATH).pairs(200);
    TestResult result = job(graph, method, true).runWithEveryParallelism();

    assertThat(result.cell("p0", "radius")).isCloseTo(26, within(3.0));
    assertThat(result.cell("p" + (PATH - 1), "radius")).isZero();
  }

  @Test
  void anotherSeedGivesAnotherEstimate() throws IOException {
    InProcessJob job = job(TestGraph.menagerie(), Diameter.Method.HLL, false);

    assertThat(job.seed(1).run(Parallelism.SEQUENTIAL).real("diameter.average_distance"))
        .isNotEqualTo(job.seed(2).run(Parallelism.SEQUENTIAL).real("diameter.average_distance"));
  }

  @ParameterizedTest(name = "{0} vertices")
  @ValueSource(ints = {Diameter.SMALL_GRAPH, Diameter.SMALL_GRAPH + 2})
  void onlyASmallGraphIsSearchedExactlyByDefault(int vertices) throws IOException {
    TestResult result =
        InProcessJob.of(TestGraph.directed().pairs(vertices / 2), new Diameter())
            .run(Parallelism.SEQUENTIAL);

    assertThat(result.at("diameter.exact").booleanValue())
        .isEqualTo(vertices <= Diameter.SMALL_GRAPH);
  }

  /** The exact search, told that there is memory for only 64 sources at once. */
  private record InSmallBatches(String name, List<String> columns) implements BlockAnalysis {
    @Override
    public Step onBlock(Block block, Step then) {
      SketchMemoryBudget room = mock();
      when(room.words()).thenReturn(3L);
      NeighbourhoodMethod search =
          new ExactSearch(Flow.ALONG_ARCS, block.graph().vertices(), Integer.MAX_VALUE);
      search.fit(room);
      return search.onBlock(block, then);
    }
  }

  @Test
  void anExactSearchInSeveralBatchesAddsThemUp() throws IOException {
    TestGraph graph = TestGraph.directed().path("p", 8).skewed("", 200, 600).lone("alone");
    TestResult batched =
        InProcessJob.of(graph, new InSmallBatches("diameter", List.of("radius")))
            .runWithEveryParallelism();

    Oracle.assertExactDistances(batched, graph.distinctArcs());
    assertThat(batched.count("run.supersteps"))
        .isGreaterThan(
            2
                * job(graph, Diameter.Method.EXACT, true)
                    .run(Parallelism.SEQUENTIAL)
                    .count("run.supersteps"));
  }
}
