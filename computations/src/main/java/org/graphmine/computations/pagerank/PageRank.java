package org.graphmine.computations.pagerank;

import org.graphmine.engine.Analysis;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.VertexId;

/**
 * PageRank as LDBC Graphalytics defines it: ranks start at 1/n and sum to 1, and the rank of sinks
 * is spread evenly. A repeated arc counts once, and a loop is one arc.
 *
 * <p>Where weights are read, an arc is followed in proportion to its own. An iteration takes time
 * linear in the arcs, and shrinks the error by at least the damping factor.
 *
 * @param damping the chance that the surfer follows an arc
 */
public record PageRank(double damping) implements RandomWalkProgram {
  public static final double DEFAULT_DAMPING = 0.85;
  public static final double DEFAULT_TOLERANCE = 1e-6;
  public static final int DEFAULT_MAX_ITERATIONS = 1000;

  public PageRank {
    RandomWalkProgram.checkDamping(damping);
  }

  /** The analysis with the usual settings. */
  public static Analysis analysis() {
    return analysis(DEFAULT_DAMPING, Convergence.within(DEFAULT_TOLERANCE, DEFAULT_MAX_ITERATIONS));
  }

  public static Analysis analysis(double damping, Convergence convergence) {
    return new ScalarGimv("pagerank", new PageRank(damping), convergence);
  }

  @Override
  public double initial(VertexId id, GraphFacts graph) {
    return 1.0 / graph.vertices();
  }
}
