package org.graphmine.engine.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.Optional;
import org.graphmine.formats.read.Split;
import org.graphmine.formats.storage.Location;

/** Carries progress, result rows and the outcome from a job's tasks to the client. Internal. */
public interface JobOutputChannel extends Serializable {
  default void markRead(Split split) throws IOException {}

  default void report(Progress progress) throws IOException {}

  /** How long to wait between two reports within a phase. */
  default long reportIntervalMillis() {
    return Long.MAX_VALUE;
  }

  /** A new file for some rows, unless an output format writes them. */
  Optional<Location> newPart();

  /** Reports how the job ended. */
  void conclude(JobOutcome outcome) throws IOException;

  /** Reports that the job ended with an exception. */
  default void reportFailure(Throwable fault) {
    try {
      conclude(JobOutcome.of(fault));
    } catch (IOException e) {
      // The client still sees the task exit, and the log gets both exceptions.
      fault.addSuppressed(e);
    }
  }
}
