package org.graphmine.computations.components;

import java.io.Serializable;
import java.util.Comparator;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Writable;
import org.graphmine.computations.components.HccComputation.Label;
import org.graphmine.engine.vertex.Coordinator;
import org.graphmine.engine.vertex.HostedComputation;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;

/** Runs {@link HccComputation} on the vertex engine, and then counts the members. Internal. */
public final class ComponentsOnVertices extends HostedComputation<VertexId, Label<VertexId>> {
  private static final String CHANGED = "components.changed";

  private record Round(IdOrder order, int hop) implements Serializable {}

  public ComponentsOnVertices() {
    super(VertexId.class);
  }

  static Phase plan(int hop, Phase then, Coordinator coordinator) {
    IdOrder order = coordinator.graph().idOrder();
    coordinator.reporter().progress("hop " + hop);
    coordinator.run(
        ComponentsOnVertices.class,
        Messages.<Label<VertexId>>combined(Label::new, (least, next) -> least.lowerTo(next, order)),
        new Round(order, hop));
    return following ->
        following.gathered().getLong(CHANGED) == 0
            ? countSizes(then, following)
            : plan(hop + 1, then, following);
  }

  private static Phase countSizes(Phase then, Coordinator coordinator) {
    coordinator.run(ReportToLabel.class, Messages.counts());
    return following -> {
      following.run(CountMembers.class, Messages.none());
      return then;
    };
  }

  @Override
  protected HccComputation<VertexId, Link> createAlgorithm() {
    IdOrder order = parameters(Round.class).order;
    return new HccComputation<>() {
      @Override
      Comparator<VertexId> order() {
        return order;
      }

      @Override
      public void sendMessageToAllEdges(
          Vertex<VertexId, VertexId, Link> vertex, Label<VertexId> label) {
        totals().add(CHANGED, 1);
        super.sendMessageToAllEdges(vertex, label);
      }
    };
  }

  @Override
  protected int step() {
    return parameters(Round.class).hop;
  }

  @Override
  protected boolean follows(Link link) {
    return link.isNeighbour();
  }

  /** Each vertex sends a 1 to the vertex whose id labels its component. */
  public static final class ReportToLabel extends VertexComputation<Writable> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> none) {
      VertexId smallest = takeValue(vertex.getValue(), VertexId.class);
      vertex.getValue().put(ComponentResult.COMPONENT_COLUMN, smallest);
      sendMessage(smallest, new LongWritable(1));
    }
  }

  /** That vertex adds them up, which gives the component's size. */
  public static final class CountMembers extends VertexComputation<LongWritable> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<LongWritable> sums) {
      long members = 0;
      for (LongWritable sum : sums) {
        members += sum.get();
      }
      vertex.getValue().put(Components.SIZE, members);
    }
  }
}
