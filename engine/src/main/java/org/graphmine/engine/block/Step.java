package org.graphmine.engine.block;

import java.io.Serializable;
import java.util.List;

/**
 * What a block does in one superstep.
 *
 * <p>All blocks must choose the same next step, so the choice may depend on the gathered totals but
 * never on a block's own data. A step and all that it refers to is saved in a checkpoint.
 */
@FunctionalInterface
public interface Step extends Serializable {
  /** Does the work, and returns the step for the next superstep. */
  Step run(Superstep superstep);

  /** Runs some analyses on a block, one after another, and then another step. */
  static Step sequence(Block block, List<? extends BlockAnalysis> analyses, Step then) {
    if (analyses.isEmpty()) {
      return then;
    }
    Step rest = sequence(block, List.copyOf(analyses.subList(1, analyses.size())), then);
    BlockAnalysis first = analyses.get(0);
    // An analysis allocates its arrays when it starts, not when the sequence is put together.
    return superstep -> first.onBlock(block, rest).run(superstep);
  }
}
