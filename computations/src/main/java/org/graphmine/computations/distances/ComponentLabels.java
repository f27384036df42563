package org.graphmine.computations.distances;

import java.io.Serializable;
import org.graphmine.computations.components.Components;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.formats.result.Column;
import org.graphmine.formats.result.ResultTable;

/** Runs {@link Components} for its labels alone, and leaves the block's results as they are. */
final class ComponentLabels {
  /** What follows. The labels list each component of the block's vertices once. */
  interface Continuation extends Serializable {
    Step run(Column.Ids labels, Superstep superstep);
  }

  private ComponentLabels() {}

  static Step find(Block block, Continuation then) {
    ResultTable results = new ResultTable(block.results().ids());
    Block withOwnResults =
        new Block(
            block.index(),
            block.blocks(),
            block.graph(),
            block.links(),
            block.boundary(),
            results,
            block.reporter().discarding(),
            block.seed());
    Components components = new Components();
    return components.onBlock(
        withOwnResults,
        superstep -> then.run(results.idColumn(components.columns().get(0)), superstep));
  }
}
