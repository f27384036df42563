package org.graphmine.computations.pagerank;

import java.util.List;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.engine.job.EdgeStorage;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.Summary;

/** An analysis that is a {@link RandomWalkProgram} run by GIM-V. */
interface RandomWalkAnalysis extends Analysis {
  ScalarGimv gimv();

  @Override
  default String name() {
    return gimv().name();
  }

  @Override
  default List<String> columns() {
    return gimv().columns();
  }

  @Override
  default EdgeStorage edgeStorage() {
    return gimv().edgeStorage();
  }

  @Override
  default Step onBlock(Block block, Step then) {
    return gimv().onBlock(block, then);
  }

  @Override
  default void tally(ResultTable rows, GraphFacts graph, Totals totals) {
    gimv().tally(rows, graph, totals);
  }

  @Override
  default void summarise(Totals totals, GraphFacts graph, Summary summary) {
    gimv().summarise(totals, graph, summary);
  }
}
