package org.graphmine.computations.pagerank;

import static com.google.common.base.Preconditions.checkArgument;

import org.graphmine.engine.Analysis;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.engine.gimv.ScalarProgram;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.VertexId;

/**
 * PageRank as LDBC Graphalytics defines it: ranks start at 1/n and sum to 1, and the rank of sinks
 * is spread evenly. A repeated arc counts once, and a loop is one arc.
 *
 * <p>As GIM-V it is (×, sum, replace). An iteration takes time linear in the arcs, and shrinks the
 * error by at least the damping factor.
 *
 * @param damping the chance that the surfer follows an arc
 */
public record PageRank(double damping) implements ScalarProgram {
  public static final double DEFAULT_DAMPING = 0.85;
  public static final double DEFAULT_TOLERANCE = 1e-6;
  public static final int DEFAULT_MAX_ITERATIONS = 1000;

  public PageRank {
    checkArgument(damping >= 0 && damping <= 1, "the damping factor must lie between 0 and 1");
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

  @Override
  public double offer(double rank, double outWeight) {
    return outWeight == 0 ? 0 : damping * rank / outWeight;
  }

  @Override
  public double pooled(double rank, double outWeight) {
    return outWeight == 0 ? rank : 0;
  }

  @Override
  public double restart(double initial, double rankOfSinks) {
    return initial * (1 - damping + damping * rankOfSinks);
  }

  @Override
  public double combine2(double weight, double offered) {
    return weight * offered;
  }

  @Override
  public double identity() {
    return 0;
  }

  @Override
  public double combineAll(double left, double right) {
    return left + right;
  }

  @Override
  public double assign(double old, double fold) {
    return fold;
  }
}
