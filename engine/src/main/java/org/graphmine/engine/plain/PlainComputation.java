package org.graphmine.engine.plain;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.giraph.bsp.CentralizedServiceWorker;
import org.apache.giraph.combiner.MessageCombiner;
import org.apache.giraph.comm.WorkerClientRequestProcessor;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.GraphState;
import org.apache.giraph.graph.Vertex;
import org.apache.giraph.utils.UnsafeByteArrayOutputStream;
import org.apache.giraph.utils.UnsafeReusableByteArrayInput;
import org.apache.giraph.utils.WritableUtils;
import org.apache.giraph.worker.WorkerGlobalCommUsage;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.graphmine.engine.conf.GiraphDefaults;
import org.jspecify.annotations.Nullable;

/**
 * A computation for any type of id and of edge value, which {@link PlainComputationFactory} takes
 * from the job's input format.
 *
 * <p>The supersteps before {@link #START} turn the edges as they were read into the graph that the
 * algorithm needs. The vertex engine has done that already, and so begins at {@code START}.
 */
public abstract class PlainComputation<
        I extends WritableComparable<? super I>,
        V extends Writable,
        E extends Writable,
        M extends Writable>
    extends BasicComputation<I, V, E, M> {
  /**
   * The algorithm's first superstep. A vertex that is only a target is created in superstep 1, so
   * this is the first in which {@link #getTotalNumVertices} includes it.
   */
  public static final int START = 2;

  static {
    GiraphDefaults.add();
  }

  private final UnsafeByteArrayOutputStream copyOut = new UnsafeByteArrayOutputStream();
  private final UnsafeReusableByteArrayInput copyIn = new UnsafeReusableByteArrayInput();

  private boolean restartedNow;

  @Override
  public final void initialize(
      GraphState state,
      WorkerClientRequestProcessor<I, V, E> requests,
      @Nullable CentralizedServiceWorker<I, V, E> worker,
      WorkerGlobalCommUsage globals) {
    super.initialize(state, requests, worker, globals);
    restartedNow = worker != null && worker.getRestartedSuperstep() == state.getSuperstep();
  }

  /** The {@link MessageCombiner} of a job that names none. */
  protected Optional<Class<?>> combiner() {
    return Optional.empty();
  }

  /** Before {@link #START}: leaves one edge to each target. A loop stays. */
  protected final void prepareArcs(Vertex<I, V, E> vertex) {
    if (getSuperstep() == 0) {
      dropRepeats(vertex, true);
      // Giraph creates a missing vertex when a message reaches it.
      sendMessageToAllEdges(vertex, getConf().<M>createOutgoingMessageValueFactory().newInstance());
    }
  }

  /** Before {@link #START}: leaves one edge to each neighbour, whichever way the input had it. */
  protected final void prepareNeighbours(Vertex<I, V, E> vertex) throws IOException {
    dropRepeats(vertex, false);
    if (getSuperstep() == 0) {
      requestReverseEdges(vertex);
    } else {
      checkRequestsArrived();
    }
  }

  /** Before {@link #START}: leaves one edge to each other vertex that had an arc to this one. */
  protected final void prepareReversedArcs(Vertex<I, V, E> vertex) throws IOException {
    if (getSuperstep() == 0) {
      dropRepeats(vertex, false);
      requestReverseEdges(vertex);
      vertex.setEdges(List.of());
    } else {
      checkRequestsArrived();
    }
  }

  /** An edge to a target, with an empty value. */
  protected final Edge<I, E> edgeTo(I target) {
    return EdgeFactory.create(target, getConf().createEdgeValue());
  }

  /** The target of an edge, copied because Giraph reuses the objects while it iterates. */
  protected final I targetOf(Edge<I, E> edge) {
    return WritableUtils.createCopy(copyOut, copyIn, edge.getTargetVertexId(), getConf());
  }

  private void dropRepeats(Vertex<I, V, E> vertex, boolean keepsLoop) {
    Map<I, Edge<I, E>> edges = new LinkedHashMap<>();
    for (Edge<I, E> edge : vertex.getEdges()) {
      edges.computeIfAbsent(targetOf(edge), this::edgeTo);
    }
    if (!keepsLoop) {
      edges.remove(vertex.getId());
    }
    vertex.setEdges(edges.values());
  }

  /** The requests also create the missing targets. */
  private void requestReverseEdges(Vertex<I, V, E> vertex) throws IOException {
    Edge<I, E> back = edgeTo(vertex.getId());
    for (Edge<I, E> edge : vertex.getEdges()) {
      addEdgeRequest(targetOf(edge), back);
    }
  }

  /** Giraph's checkpoints hold messages, but not the requests that are still to be applied. */
  private void checkRequestsArrived() {
    checkState(
        !restartedNow,
        "the checkpoint of superstep 1 lacks the reverse edges. Run the job from the start.");
  }
}
