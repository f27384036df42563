package org.graphmine.engine.block;

import org.graphmine.engine.job.AnalysisOutput;

/** An analysis as the block engine runs it. */
public interface BlockAnalysis extends AnalysisOutput {
  /**
   * The first step of the analysis on one block. The last one puts the columns into the block's
   * results, and goes on with {@code return then.run(superstep)}.
   */
  Step onBlock(Block block, Step then);

  /**
   * Throws if this analysis is sure not to fit in memory. It is called once the graph is loaded, so
   * that the analyses before this one do not run in vain.
   *
   * @param earlierBytes the least that their columns will add to this block
   */
  default void checkMemory(Block block, long earlierBytes) {}
}
