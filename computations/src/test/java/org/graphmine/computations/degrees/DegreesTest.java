package org.graphmine.computations.degrees;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.ReadOptions;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DegreesTest {
  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void degreesLeaveOutLoopsAndRepeats(TestGraph graph) throws IOException {
    TestResult result = InProcessJob.of(graph, new Degrees()).runWithEveryParallelism();

    Oracle.assertRowsAndCounts(result, graph);
    Oracle.assertDegrees(result, graph);
  }

  @Test
  void aStarHasOneHubAndItsLeaves() throws IOException {
    TestResult result =
        InProcessJob.of(TestGraph.directed().star("s", 150), new Degrees())
            .runWithEveryParallelism();

    assertThat(result.text("degrees.top.0.vertex")).isEqualTo("s0");
    assertThat(result.count("degrees.max_out")).isEqualTo(150);
    assertThat(result.count("degrees.max_in")).isOne();
    assertThat(result.real("degrees.mean")).isCloseTo(300.0 / 151, within(1e-12));
    assertThat(result.real("degrees.assortativity")).isCloseTo(-1, within(1e-12));
  }

  @ParameterizedTest(name = "ids like {0}7")
  @ValueSource(strings = {"", "-900000000", "vertex-"})
  void aGraphOfManyPacketsIsLoadedWhole(String prefix) throws IOException {
    TestGraph graph = TestGraph.directed().skewed(prefix, 10_000, 30_000);
    TestResult result = InProcessJob.of(graph, new Degrees()).run(new Parallelism(2, 3));

    Oracle.assertRowsAndCounts(result, graph);
    Oracle.assertDegrees(result, graph);
    InProcessJob.of(graph, new Degrees())
        .run(new Parallelism(1, 4))
        .assertSameAnswerAs(result, "one block");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.Parallelism#all")
  void aBadLineIsRefusedByFileAndLine(Parallelism parallelism) {
    List<String> lines = new ArrayList<>(Collections.nCopies(299_999, "1000000 2000000"));
    lines.add("3");
    InProcessJob job = InProcessJob.of(lines, new ReadOptions(), new Degrees());

    assertThatThrownBy(() -> job.run(parallelism))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("edges-2.txt:100000: ");
  }
}
