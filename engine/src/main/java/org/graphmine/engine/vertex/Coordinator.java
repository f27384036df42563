package org.graphmine.engine.vertex;

import java.io.Serializable;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.job.Journal;
import org.graphmine.engine.job.Totals;

/** The master, as a {@link Phase} sees it. */
public interface Coordinator {
  /** The totals of the superstep before. */
  Totals gathered();

  GraphFacts graph();

  Journal journal();

  long seed();

  /**
   * Sets this superstep's work.
   *
   * @param sends the kind of message that it sends
   * @param orders what {@link VertexComputation#orders} will return
   */
  void run(
      Class<? extends VertexComputation<?>> computation, Messages<?> sends, Serializable orders);

  /** Sets work that needs no orders. */
  default void run(Class<? extends VertexComputation<?>> computation, Messages<?> sends) {
    run(computation, sends, "");
  }
}
