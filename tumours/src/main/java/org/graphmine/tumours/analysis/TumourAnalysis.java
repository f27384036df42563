package org.graphmine.tumours.analysis;

import java.io.IOException;
import java.util.function.Consumer;
import org.graphmine.engine.job.Progress;

/** A tumour analysis with its input and options, ready to run. */
@FunctionalInterface
public interface TumourAnalysis {
  /** Reads the input and computes. The seed is that of all random choices. */
  TumourResult run(long seed, Consumer<Progress> progress) throws IOException;
}
