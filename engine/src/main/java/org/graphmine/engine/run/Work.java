package org.graphmine.engine.run;

import java.io.IOException;
import org.graphmine.formats.result.Summary;

/** The work of one run, after its options have been validated. */
@FunctionalInterface
public interface Work {
  /** Writes into the run's folder, and returns the statistics for the summary. */
  Summary doIn(Run run) throws IOException;
}
