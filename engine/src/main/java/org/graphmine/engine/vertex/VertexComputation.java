package org.graphmine.engine.vertex;

import java.util.function.Predicate;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.AbstractComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.job.TotalsMaster;
import org.graphmine.formats.VertexId;

/**
 * The work of one superstep at each vertex.
 *
 * <p>Giraph is told only that messages are {@link Writable}, since it would otherwise insist that
 * each analysis begins with the message type on which the one before ended.
 *
 * @param <M> the type of the messages that the superstep before sent
 */
public abstract class VertexComputation<M extends Writable>
    extends AbstractComputation<VertexId, VertexState, Link, Writable, Writable> {
  private final Totals totals = new Totals();

  /** Does the work at one vertex. Giraph reuses the objects of messages and of edges. */
  protected abstract void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<M> messages);

  @Override
  @SuppressWarnings("unchecked")
  public final void compute(
      Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> messages) {
    visit(vertex, (Iterable<M>) messages);
  }

  /** The parameters that the phase set for this superstep. */
  protected final <T> T parameters(Class<T> type) {
    return type.cast(
        this.<SuperstepParameters>getBroadcast(SuperstepParameters.BROADCAST).content());
  }

  /** The totals of the superstep before. */
  protected final Totals gathered() {
    return getBroadcast(TotalsMaster.BROADCAST);
  }

  /** This thread's contribution to the totals that the next superstep will see. */
  protected final Totals totals() {
    return totals;
  }

  /** Sends a message along each of a vertex's edges that matches a filter. */
  protected final void sendAlong(
      Vertex<VertexId, VertexState, Link> vertex, Predicate<Link> filter, Writable message) {
    for (Edge<VertexId, Link> edge : vertex.getEdges()) {
      if (filter.test(edge.getValue())) {
        sendMessage(edge.getTargetVertexId(), message);
      }
    }
  }

  /** How many of a vertex's edges match a filter. */
  protected static long count(Vertex<VertexId, VertexState, Link> vertex, Predicate<Link> filter) {
    long count = 0;
    for (Edge<VertexId, Link> edge : vertex.getEdges()) {
      count += filter.test(edge.getValue()) ? 1 : 0;
    }
    return count;
  }

  /** Called once this thread has visited all its vertices. */
  protected void afterVisits() {}

  @Override
  public final void postSuperstep() {
    afterVisits();
    reduce(TotalsMaster.REDUCER, totals);
  }
}
