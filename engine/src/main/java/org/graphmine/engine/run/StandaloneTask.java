package org.graphmine.engine.run;

import java.util.function.Supplier;
import org.graphmine.engine.RunOptions;
import org.graphmine.engine.Task;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.read.InputPlan;

/**
 * A task that cannot share a job with others, such as one that holds the whole graph on one
 * machine.
 *
 * @param <R> the result record
 */
public interface StandaloneTask<R> extends Task<R> {
  /**
   * Checks the options, then asks for the input, and returns the work to do. Internal.
   *
   * @throws BadInputException if the task's options do not go with those of the run
   */
  Work plan(Supplier<InputPlan> input, RunOptions options);

  /** Whether a weighted input is to be read with the weights of its vertices. Internal. */
  default boolean usesVertexWeights() {
    return false;
  }
}
