package org.graphmine.engine.vertex;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.giraph.bsp.CentralizedServiceWorker;
import org.apache.giraph.comm.WorkerClientRequestProcessor;
import org.apache.giraph.graph.GraphState;
import org.apache.giraph.graph.Vertex;
import org.apache.giraph.master.AggregatorBroadcast;
import org.apache.giraph.worker.WorkerGlobalCommUsage;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.plain.PlainComputation;
import org.graphmine.formats.VertexId;
import org.jspecify.annotations.Nullable;

/**
 * Runs a superstep of a {@link PlainComputation} within a job of the vertex engine.
 *
 * <p>The phases stand in for the algorithm's master, and {@link #totals} for its aggregators, which
 * must be sums of doubles. A vote to halt has no effect, since later analyses need the vertex.
 *
 * @param <V> the type of the algorithm's vertex values
 * @param <M> the type of its messages
 */
public abstract class HostedComputation<V extends Writable, M extends Writable>
    extends VertexComputation<M> {
  private final Class<V> valueType;
  private @Nullable PlainComputation<VertexId, V, Link, M> algorithm;

  protected HostedComputation(Class<V> valueType) {
    this.valueType = valueType;
  }

  /** Removes what the algorithm kept at a vertex, and returns its value. */
  public static <V extends Writable> V takeValue(VertexState state, Class<V> type) {
    V value = state.get(VertexView.VALUE, type);
    state.remove(VertexView.VALUE);
    state.remove(VertexView.EDGES);
    return value;
  }

  /** The algorithm, for one thread and one superstep. */
  protected abstract PlainComputation<VertexId, V, Link, M> createAlgorithm();

  /** How many supersteps the algorithm has done before this one. */
  protected abstract int step();

  /** Whether the algorithm sees this edge. */
  protected abstract boolean follows(Link link);

  /** Called when the algorithm has computed a vertex, with the state and with what it saw. */
  protected void computed(VertexState state, Vertex<VertexId, V, Link> view) {}

  @Override
  public final void initialize(
      GraphState job,
      WorkerClientRequestProcessor<VertexId, VertexState, Link> requests,
      CentralizedServiceWorker<VertexId, VertexState, Link> worker,
      WorkerGlobalCommUsage globals) {
    super.initialize(job, requests, worker, globals);
    GraphState own =
        new GraphState(
            PlainComputation.START + step(),
            job.getTotalNumVertices(),
            job.getTotalNumEdges(),
            job.getContext());
    algorithm = createAlgorithm();
    algorithm.setConf(withValueType(getConf()));
    algorithm.initialize(own, withValueType(requests), withValueType(worker), new Aggregators());
    algorithm.preSuperstep();
  }

  /** The algorithm creates no vertex, so the type of the values is never used. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> T withValueType(Object ofEngine) {
    return (T) ofEngine;
  }

  @Override
  protected final void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<M> messages) {
    VertexView<V> view = new VertexView<>(vertex, valueType, this::follows);
    try {
      requireNonNull(algorithm).compute(view, messages);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    computed(vertex.getValue(), view);
  }

  private final class Aggregators implements WorkerGlobalCommUsage {
    @Override
    public void reduce(String name, Object value) {
      totals().add(name, ((DoubleWritable) value).get());
    }

    @Override
    public void reduceMerge(String name, Writable value) {
      reduce(name, value);
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Giraph's signature.
    public <B extends Writable> B getBroadcast(String name) {
      return (B) new AggregatorBroadcast<>(null, new DoubleWritable(gathered().getDouble(name)));
    }
  }
}
