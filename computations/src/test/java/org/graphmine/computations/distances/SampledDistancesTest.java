package org.graphmine.computations.distances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampledDistancesTest {
  /** More than one batch across blocks. */
  private static final int SOURCES = 35;

  private record Search(String name, List<String> columns, boolean directed, boolean gathers)
      implements BlockAnalysis {
    @Override
    public Step onBlock(Block block, Step then) {
      SampledDistances.Continuation report =
          (estimate, superstep) -> {
            block
                .reporter()
                .summary()
                .put("diameter.pairs", Arrays.stream(estimate.pairs()).boxed().toList())
                .put("diameter.margins", Arrays.stream(estimate.shareMargins()).boxed().toList())
                .put("diameter.margin", estimate.averageMargin());
            return then.run(superstep);
          };
      SampledDistances search = new SampledDistances(block, SOURCES, directed, "radius", report);
      return gathers ? search.start() : search.acrossBlocks();
    }
  }

  @ParameterizedTest(name = "directed: {0}")
  @ValueSource(booleans = {false, true})
  void searchesAcrossBlocksGiveTheAnswerOfOneJvm(boolean directed) throws IOException {
    TestGraph graph =
        TestGraph.directed().path("p", 40).skewed("", 150, 300).wheel("w", 6).pairs(3).lone("lone");
    List<String> columns = List.of("radius");
    TestResult gathered =
        InProcessJob.of(graph, new Search("diameter", columns, directed, true))
            .runWithEveryParallelism();

    assertThat(gathered.real("diameter.margin")).isPositive();
    InProcessJob.of(graph, new Search("diameter", columns, directed, false))
        .run(new Parallelism(3, 2))
        .assertSameAnswerAs(gathered, "across blocks");
  }
}
