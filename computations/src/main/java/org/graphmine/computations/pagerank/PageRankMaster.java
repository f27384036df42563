package org.graphmine.computations.pagerank;

import org.apache.giraph.conf.IntConfOption;
import org.apache.hadoop.conf.Configuration;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.conf.DoubleConfOption;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.giraph.AnalysisMaster;

/** PageRank for {@code GiraphRunner}. */
public final class PageRankMaster extends AnalysisMaster {
  public static final String DAMPING = "graphmine.pagerank.damping";
  public static final String TOLERANCE = "graphmine.pagerank.tolerance";
  public static final String MAX_ITERATIONS = "graphmine.pagerank.maxIterations";

  private static final DoubleConfOption DAMPING_OPTION =
      new DoubleConfOption(
          DAMPING,
          PageRank.DEFAULT_DAMPING,
          "The probability of following an arc instead of teleporting");
  private static final DoubleConfOption TOLERANCE_OPTION =
      new DoubleConfOption(
          TOLERANCE,
          PageRank.DEFAULT_TOLERANCE,
          "Stop when the L1 norm of the change in the ranks is at most this");
  private static final IntConfOption MAX_ITERATIONS_OPTION =
      new IntConfOption(
          MAX_ITERATIONS,
          PageRank.DEFAULT_MAX_ITERATIONS,
          "Stop after N iterations, even if the ranks have not converged");

  @Override
  protected Analysis analysis(Configuration conf) {
    return PageRank.analysis(
        DAMPING_OPTION.get(conf),
        Convergence.within(TOLERANCE_OPTION.get(conf), MAX_ITERATIONS_OPTION.get(conf)));
  }
}
