package org.graphmine.computations.components;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.Histogram;
import org.graphmine.engine.aggregate.Spikes;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.EdgeStorage;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/** Labels each vertex with the smallest id in its weakly connected component. */
public record Components() implements Analysis, Task<ComponentResult> {

  /** A column that is not written: a component's size at one of its vertices, and 0 at the rest. */
  public static final String SIZE = "component_size";

  @Override
  public String name() {
    return "components";
  }

  @Override
  public Optional<ComponentResult> findResult(ResultView result) {
    return ComponentResult.find(result);
  }

  @Override
  public List<String> columns() {
    return List.of(ComponentResult.COMPONENT_COLUMN);
  }

  @Override
  public EdgeStorage edgeStorage() {
    return EdgeStorage.EITHER;
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return superstep -> new Hooking(block, then, superstep.threads()).start(superstep);
  }

  @Override
  public Phase onVertices(Phase then) {
    return coordinator -> ComponentsOnVertices.plan(0, then, coordinator);
  }

  @Override
  public void tally(ResultTable rows, GraphFacts graph, Totals totals) {
    Histogram sizes = new Histogram();
    Arrays.stream(rows.longs(SIZE)).filter(size -> size > 0).forEach(sizes::add);
    totals.merge(SIZE, sizes);
    totals.merge(
        ComponentResult.SPIKES,
        Spikes.of(
            rows.longs(SIZE), rows.idColumn(ComponentResult.COMPONENT_COLUMN), graph.idOrder()));
  }

  @Override
  public void summarise(Totals totals, GraphFacts graph, Summary summary) {
    Histogram sizes = totals.get(SIZE, Histogram.class);
    summary.put(ComponentResult.COUNT, sizes.count());
    summary.put(ComponentResult.LARGEST, sizes.max());
    summary.put(ComponentResult.SIZE_DISTRIBUTION, sizes.toSummary());
    summary.put(
        ComponentResult.SPIKES, totals.get(ComponentResult.SPIKES, Spikes.class).toSummary());
  }
}
