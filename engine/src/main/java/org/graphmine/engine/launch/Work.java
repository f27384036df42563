package org.graphmine.engine.launch;

import java.io.IOException;
import org.graphmine.formats.result.Summary;

/** What a verb does once its options are known to be sound. */
@FunctionalInterface
public interface Work {
  /** Writes into the run's folder, and returns the figures for the summary. */
  Summary doIn(Run run) throws IOException;
}
