package org.graphmine.engine.launch;

/** What a verb does once its options are known to be sound. */
@FunctionalInterface
public interface Work {
  /** Writes into the run's folder, and returns the figures for the summary. */
  Summary doIn(Run run) throws IOException;
}
