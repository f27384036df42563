package org.graphmine.computations.pagerank;

import org.apache.giraph.aggregators.DoubleSumAggregator;
import org.apache.giraph.conf.IntConfOption;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.DoubleWritable;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.conf.DoubleConfOption;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.giraph.AnalysisMaster;
import org.graphmine.engine.plain.PlainComputation;

/**
 * The master of {@link PageRankComputation}. Named with {@code AnalysisComputation} instead, it
 * runs PageRank on the vertex engine.
 */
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
    return options(conf);
  }

  static PageRank options(Configuration conf) {
    return new PageRank(
        DAMPING_OPTION.get(conf),
        Convergence.within(TOLERANCE_OPTION.get(conf), MAX_ITERATIONS_OPTION.get(conf)));
  }

  @Override
  public void initialize() {
    if (isOnVertexEngine()) {
      super.initialize();
      return;
    }
    try {
      registerAggregator(PageRankComputation.SINK_RANK, DoubleSumAggregator.class);
      registerAggregator(PageRankComputation.CHANGE, DoubleSumAggregator.class);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void compute() {
    if (isOnVertexEngine()) {
      super.compute();
      return;
    }
    long iterations = getSuperstep() - 1 - PlainComputation.START;
    if (iterations > 0) {
      DoubleWritable change = getAggregatedValue(PageRankComputation.CHANGE);
      if (options(getConf()).convergence().stopsAfter(iterations, change.get())) {
        haltComputation();
      }
    }
  }
}
