package org.graphmine.engine.gimv;

import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;

/**
 * GIM-V as (copy, merge, merge) at each vertex, for values of any type: a vertex merges in what
 * reaches it, and passes its value on only if that changed it.
 *
 * @param <V> the type of a value, which is also the message
 */
public abstract class MergeComputation<V extends Writable> extends VertexComputation<V> {

  /** Whether the superstep before changed no value, so that the fixed point is reached. */
  public static boolean hasConverged(Totals gathered) {
    return SketchGimv.hasConverged(gathered);
  }

  /** Whether this is the superstep that makes the initial values. */
  protected abstract boolean isFirst();

  protected abstract Flow flow();

  /** Whether a vertex's value leaves by this edge. */
  boolean leavesBy(Link link) {
    return flow().leavesBy(link);
  }

  /** Makes a vertex's initial value, and keeps it in its state. */
  protected abstract V initial(Vertex<VertexId, VertexState, Link> vertex);

  /** The value that a vertex's state keeps. */
  protected abstract V value(VertexState state);

  /** Merges the fold of the contributions into a value, and returns whether that changed it. */
  protected abstract boolean assign(V value, V fold);

  @Override
  protected final void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<V> folds) {
    boolean changed = isFirst();
    V value = changed ? initial(vertex) : value(vertex.getValue());
    if (!changed) {
      for (V fold : folds) {
        changed |= assign(value, fold);
      }
    }
    if (changed) {
      totals().add(SketchGimv.CHANGED, 1);
      sendAlong(vertex, this::leavesBy, value);
    }
  }
}
