package org.graphmine.computations.pagerank;

import java.io.Serializable;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.vertex.Coordinator;
import org.graphmine.engine.vertex.HostedComputation;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;

/** Runs {@link PageRankComputation} on the vertex engine. Internal. */
public final class PageRankOnVertices extends HostedComputation<DoubleWritable, DoubleWritable> {
  private record Round(PageRank options, int iteration) implements Serializable {}

  public PageRankOnVertices() {
    super(DoubleWritable.class);
  }

  /** Iteration 0 only sets the initial ranks and sends them. */
  static Phase plan(PageRank options, int iteration, Phase then, Coordinator coordinator) {
    coordinator.run(
        PageRankOnVertices.class,
        Messages.combined(DoubleWritable::new, (sum, share) -> sum.set(sum.get() + share.get())),
        new Round(options, iteration));
    return following -> {
      double change = following.gathered().getDouble(PageRankComputation.CHANGE);
      if (iteration == 0
          || !options
              .convergence()
              .stopsAfter(iteration, change, PageRankResult.NAME, following.reporter())) {
        return plan(options, iteration + 1, then, following);
      }
      following.run(KeepRank.class, Messages.none());
      return then;
    };
  }

  @Override
  protected PageRankComputation<VertexId, Link> createAlgorithm() {
    PageRank options = parameters(Round.class).options;
    return new PageRankComputation<>() {
      @Override
      PageRank options() {
        return options;
      }

      @Override
      double weight(Edge<VertexId, Link> edge) {
        return edge.getValue().weight();
      }
    };
  }

  @Override
  protected int step() {
    return parameters(Round.class).iteration;
  }

  @Override
  protected boolean follows(Link link) {
    return link.isOut();
  }

  /** Moves the rank to its column. */
  public static final class KeepRank extends VertexComputation<Writable> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> ignored) {
      VertexState state = vertex.getValue();
      state.put(PageRankResult.NAME, takeValue(state, DoubleWritable.class));
    }
  }
}
