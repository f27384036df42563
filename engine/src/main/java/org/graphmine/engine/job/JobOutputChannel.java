package org.graphmine.engine.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.Optional;
import org.graphmine.formats.read.Split;
import org.graphmine.formats.storage.Location;

/** Where a job's tasks leave what they have to say. Internal. */
public interface JobOutputChannel extends Serializable {
  default void markRead(Split split) throws IOException {}

  default void report(Progress progress) throws IOException {}

  /** How long to wait between two reports within a phase. */
  default long reportIntervalMillis() {
    return Long.MAX_VALUE;
  }

  /** A new file for some rows, unless an output format writes them. */
  Optional<Location> newPart();

  /** Says how the job ended. */
  void conclude(JobOutcome outcome) throws IOException;
}
