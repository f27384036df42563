package org.graphmine.engine.block;

import java.io.Serializable;

/**
 * What a block does in one superstep.
 *
 * <p>All blocks must choose the same next step, so the choice may rest on the gathered totals but
 * never on a block's own data. A step and all that it refers to is saved in a checkpoint.
 */
@FunctionalInterface
public interface Step extends Serializable {
  /** Does the work, and returns the step for the next superstep. */
  Step run(Superstep superstep);
}
