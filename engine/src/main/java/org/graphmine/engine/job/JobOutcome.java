package org.graphmine.engine.job;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.storage.IoErrors;
import org.graphmine.formats.storage.Location;

/** How a job ended. */
public sealed interface JobOutcome extends Serializable {
  /**
   * All the rows are written.
   *
   * @param parts the files that hold them, each sorted
   */
  record Finished(Summary summary, List<Location> parts, IdOrder idOrder) implements JobOutcome {}

  /** The input or an option is invalid. */
  record Refused(String message) implements JobOutcome {}

  /** The job found that it will not fit in its heap. Another attempt would find the same. */
  record TooLarge(String message) implements JobOutcome {}

  /**
   * Something else went wrong.
   *
   * @param outOfMemory whether the task ran out of memory
   */
  record Failed(String message, boolean outOfMemory) implements JobOutcome {}

  /** The outcome for an exception in a task. Giraph wraps every exception several times. */
  static JobOutcome of(Throwable fault) {
    for (Throwable cause : Throwables.getCausalChain(fault)) {
      if (cause instanceof BadInputException) {
        return new Refused(String.valueOf(cause.getMessage()));
      } else if (cause instanceof HeapTooSmallException) {
        return new TooLarge(String.valueOf(cause.getMessage()));
      }
    }
    Throwable root = Throwables.getRootCause(fault);
    String message = root instanceof IOException io ? IoErrors.reason(io) : root.toString();
    return new Failed(message, root instanceof OutOfMemoryError);
  }
}
