package org.graphmine.computations;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gather.Gathering;
import org.graphmine.engine.gather.WholeGraph;
import org.graphmine.engine.job.HeapTooSmallException;
import org.graphmine.formats.IdList;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Column;
import org.graphmine.testing.InProcessJob;
import org.graphmine.testing.Parallelism;
import org.graphmine.testing.TestGraph;
import org.graphmine.testing.TestResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GatheringTest {
  /** Describes each vertex's row by ids and weights, which do not depend on the numbering. */
  private record RowSums(long bytesPerVertex) implements BlockAnalysis {
    @Override
    public String name() {
      return "rows";
    }

    @Override
    public List<String> columns() {
      return List.of("neighbours", "in", "out", "self");
    }

    @Override
    public Step onBlock(Block block, Step then) {
      return new Gathering(
              block, columns(), bytesPerVertex, (graph, threads) -> describe(graph), then)
          .orRefuse(name());
    }

    private static void describe(WholeGraph graph) {
      IdList ids = graph.results().ids();
      graph.results().put("neighbours", graph.links().neighbours().degrees());
      graph.results().put("in", sums(graph.links().sources(), ids));
      graph.results().put("out", sums(graph.links().targets(), ids));
      graph.results().put("self", new Column.Ids(ids, IntStream.range(0, ids.size()).toArray()));
    }

    private static double[] sums(Adjacency rows, IdList ids) {
      double[] sums = new double[ids.size()];
      for (int vertex = 0; vertex < sums.length; vertex++) {
        for (int edge = rows.from()[vertex]; edge < rows.to()[vertex]; edge++) {
          VertexId other = ids.get(rows.slots()[edge], new VertexId());
          sums[vertex] += rows.value(edge) * (other.hash(0) & 0xffff);
        }
      }
      return sums;
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("org.graphmine.testing.TestGraph#assorted")
  void theGatheredGraphIsThatOfOneBlock(TestGraph graph) throws IOException {
    InProcessJob job = InProcessJob.of(graph, new RowSums(0));
    job.run(new Parallelism(3, 2)).assertSameAnswerAs(job.run(Parallelism.SEQUENTIAL), "gathered");
  }

  @Test
  void oppositeArcsKeepTheirOwnWeights() throws IOException {
    List<String> arcs = List.of("a b 2", "b a 3", "b c 5", "c c 7", "d a 11", "e d 13");
    InProcessJob job = InProcessJob.of(arcs, new ReadOptions().weighted(true), new RowSums(0));
    TestResult whole = job.run(Parallelism.SEQUENTIAL);
    job.run(new Parallelism(3, 1)).assertSameAnswerAs(whole, "gathered");
  }

  @Test
  void aGraphTooLargeForOneWorkerIsRefused() {
    InProcessJob job = InProcessJob.of(TestGraph.directed().star("s", 9), new RowSums(1L << 40));
    assertThatThrownBy(() -> job.run(new Parallelism(2, 1)))
        .isInstanceOf(HeapTooSmallException.class)
        .hasMessageContainingAll("rows gathers the graph on one worker", "--memory");
  }
}
