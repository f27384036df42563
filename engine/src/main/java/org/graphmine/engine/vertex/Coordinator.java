package org.graphmine.engine.vertex;

import java.io.Serializable;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.job.JobReporter;

/** The master, as a {@link Phase} sees it. */
public interface Coordinator {
  /** The totals of the superstep before. */
  Totals gathered();

  GraphFacts graph();

  JobReporter reporter();

  long seed();

  /**
   * Sets this superstep's work.
   *
   * @param sends the kind of message that it sends
   * @param parameters what {@link VertexComputation#parameters} will return
   */
  void run(
      Class<? extends VertexComputation<?>> computation,
      Messages<?> sends,
      Serializable parameters);

  /** Sets this superstep's work, without parameters. */
  default void run(Class<? extends VertexComputation<?>> computation, Messages<?> sends) {
    run(computation, sends, "");
  }
}
