package org.graphmine.computations.pagerank;

import java.util.Optional;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.Task;
import org.graphmine.engine.gimv.Convergence;
import org.graphmine.engine.gimv.ScalarGimv;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.ResultView;

/**
 * PageRank as LDBC Graphalytics defines it: ranks start at 1/n and sum to 1, and the rank of sinks
 * is spread evenly. A repeated arc counts once, and a loop is one arc.
 *
 * <p>Where weights are read, an arc is followed in proportion to its own. An iteration takes time
 * linear in the arcs, and shrinks the error by at least the damping factor.
 *
 * @param damping the probability that a random walk follows an arc instead of restarting
 */
public record PageRank(double damping, Convergence convergence)
    implements RandomWalkProgram, RandomWalkAnalysis, Task<PageRankResult> {
  public static final double DEFAULT_DAMPING = 0.85;
  public static final double DEFAULT_TOLERANCE = 1e-6;
  public static final int DEFAULT_MAX_ITERATIONS = 1000;

  public PageRank {
    RandomWalkProgram.checkDamping(damping);
  }

  /** With the usual damping and convergence. */
  public PageRank() {
    this(DEFAULT_DAMPING);
  }

  public PageRank(double damping) {
    this(damping, Convergence.within(DEFAULT_TOLERANCE, DEFAULT_MAX_ITERATIONS));
  }

  /** The same as {@code new PageRank()}. */
  public static Analysis analysis() {
    return new PageRank();
  }

  /** The same as the constructor. */
  public static Analysis analysis(double damping, Convergence convergence) {
    return new PageRank(damping, convergence);
  }

  /** Internal. */
  @Override
  public ScalarGimv gimv() {
    return new ScalarGimv(PageRankResult.NAME, this, convergence);
  }

  /** Internal. */
  @Override
  public Phase onVertices(Phase then) {
    return coordinator -> PageRankOnVertices.plan(this, 0, then, coordinator);
  }

  @Override
  public Optional<PageRankResult> findResult(ResultView result) {
    return PageRankResult.find(result);
  }

  @Override
  public double initial(VertexId id, GraphFacts graph) {
    return 1.0 / graph.vertices();
  }
}
