package org.graphmine.computations.pagerank;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.formats.BadInputException;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomWalkTest {
  private static final TestGraph FUNNEL =
      TestGraph.directed().arcs("unreached a", "a sink", "b sink");

  private static RandomWalk from(String... seeds) {
    return new RandomWalk(List.of(seeds), 0.5, Convergence.within(1e-12, 1000));
  }

  @Test
  void aWalkReturnsFromSinksToItsSeeds() throws IOException {
    // The sink holds d times what the seeds hold, and all of them together hold 1.
    InProcessJob.of(FUNNEL, from("a", "b", "a"))
        .runWithEveryParallelism()
        .assertColumn("rwr", Map.of("unreached", 0.0, "a", 1 / 3.0, "b", 1 / 3.0, "sink", 1 / 3.0));
  }

  @Test
  void scoresFallGeometricallyAlongACycle() throws IOException {
    int length = 20;
    TestGraph cycle = TestGraph.directed().path("", length).arcs(length - 1 + " 0");

    InProcessJob.of(cycle, from("0"))
        .runWithEveryParallelism()
        .assertColumn(
            "rwr",
            cycle.perVertex(
                id -> Math.pow(0.5, Integer.parseInt(id) + 1) / (1 - Math.pow(0.5, length))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void aWalkFromEveryVertexIsPageRank(TestGraph graph) throws IOException {
    List<String> all = List.copyOf(graph.simple().vertexSet());

    InProcessJob.of(graph, new RandomWalk(all, 0.85, new Convergence(0, 5, 5)))
        .runWithEveryParallelism()
        .assertColumn("rwr", graph.pageRank(0.85, 5));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.Parallelism#all")
  void aSeedThatIsNoVertexIsRefused(Parallelism parallelism) {
    assertThatThrownBy(() -> InProcessJob.of(FUNNEL, from("a", "nobody")).run(parallelism))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'nobody' is not a vertex");
  }
}
