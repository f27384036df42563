package org.graphmine.engine.launch;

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
   * Returns the work to do. Internal.
   *
   * @throws BadInputException if the task's options do not go with those of the run
   */
  Work plan(InputPlan input, RunOptions options);
}
