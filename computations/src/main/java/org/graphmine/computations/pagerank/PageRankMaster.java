package org.graphmine.computations.pagerank;

import org.apache.hadoop.conf.Configuration;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.giraph.AnalysisMaster;

/** PageRank for {@code GiraphRunner}. */
public final class PageRankMaster extends AnalysisMaster {
  public static final String DAMPING = "graphmine.pagerank.damping";
  public static final String TOLERANCE = "graphmine.pagerank.tolerance";
  public static final String MAX_ITERATIONS = "graphmine.pagerank.maxIterations";

  @Override
  protected Analysis analysis(Configuration conf) {
    return PageRank.analysis(
        conf.getDouble(DAMPING, PageRank.DEFAULT_DAMPING),
        Convergence.within(
            conf.getDouble(TOLERANCE, PageRank.DEFAULT_TOLERANCE),
            conf.getInt(MAX_ITERATIONS, PageRank.DEFAULT_MAX_ITERATIONS)));
  }
}
