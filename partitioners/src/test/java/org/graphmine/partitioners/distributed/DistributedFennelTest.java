package org.graphmine.partitioners.distributed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.graphmine.formats.BadInputException;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.Penalty;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Oracle;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DistributedFennelTest {
  private static final TestGraph COMMUNITIES = TestGraph.communities(400);

  private static DistributedFennel fennel(Goal goal, Order order) {
    return new DistributedFennel(goal, Penalty.DEFAULT_GAMMA, order, 2);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.Parallelism#all")
  void blocksKeepATightCapAndReportTheCutThatTheyMade(Parallelism parallelism) throws IOException {
    Goal tight = new Goal(7, Balance.VERTICES, 1);
    TestResult result = InProcessJob.of(COMMUNITIES, fennel(tight, Order.DEGREE)).run(parallelism);

    Oracle.assertTightPartition(result, COMMUNITIES, 7);
  }

  /** Blocks see each other's choices a superstep late, so their number does change the answer. */
  @ParameterizedTest(name = "{0} blocks, {1} order")
  @CsvSource({"1, DEGREE", "1, RANDOM", "2, RANDOM", "3, DEGREE"})
  void thePartsDoNotDependOnTheThreads(int blocks, Order order) throws IOException {
    InProcessJob job =
        InProcessJob.of(TestGraph.menagerie().lone("alone"), fennel(Goal.of(4), order));

    assertThat(job.run(new Parallelism(blocks, 3)).column("part"))
        .isEqualTo(job.run(new Parallelism(blocks, 1)).column("part"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.Parallelism#all")
  void edgeBalanceCapsTheSumOfDegrees(Parallelism parallelism) throws IOException {
    TestGraph graph = TestGraph.oddIntegers().lone("0012");
    Goal goal = new Goal(3, Balance.EDGES, 1.2);
    TestResult result = InProcessJob.of(graph, fennel(goal, Order.DEGREE)).run(parallelism);

    assertThat(result.column("part")).hasSize(graph.simple().vertexSet().size());
    assertThat(result.count("partition.cut_edges"))
        .isEqualTo(Oracle.cutEdges(result.column("part"), graph.simple()));
    for (int part = 0; part < goal.parts(); part++) {
      assertThat(
              result.verticesWith("part", part).stream().mapToInt(graph.simple()::degreeOf).sum())
          .isPositive()
          .isLessThanOrEqualTo((int) (1.2 * 2 * graph.simple().edgeSet().size() / goal.parts()));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.Parallelism#all")
  void morePartsThanVerticesAreRefused(Parallelism parallelism) {
    InProcessJob job =
        InProcessJob.of(TestGraph.directed().arcs("a b"), fennel(Goal.of(3), Order.DEGREE));

    assertThatThrownBy(() -> job.run(parallelism))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("2 vertices cannot fill 3 parts");
  }
}
