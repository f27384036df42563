package org.graphmine.engine;

import java.util.Optional;
import org.graphmine.formats.result.ResultView;

/**
 * Something to compute about a graph, with its options chosen, whose result is a typed record. The
 * analyses and the partitioning methods are tasks.
 *
 * @param <R> the result record
 */
public interface Task<R> {
  /** Reads this task's record from a finished run, if the run included it. Internal. */
  Optional<R> findResult(ResultView result);
}
