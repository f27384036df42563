package org.graphmine.computations.components;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.gimv.Flow;
import org.graphmine.engine.gimv.MergeComputation;
import org.graphmine.engine.vertex.Coordinator;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;

/**
 * PEGASUS's HCC on the vertex engine: GIM-V as (copy, min, min) over ids. It takes a superstep for
 * each hop from the smallest id to the far end of its component. Internal.
 */
public final class Hcc extends MergeComputation<Hcc.Label> {
  private record Round(IdOrder order, int hop) implements Serializable {}

  static Phase plan(int hop, Phase then, Coordinator coordinator) {
    IdOrder order = coordinator.graph().idOrder();
    coordinator.reporter().progress("hop " + hop);
    coordinator.run(
        Hcc.class,
        Messages.combined(Label::new, (least, next) -> least.lowerTo(next, order)),
        new Round(order, hop));
    return following ->
        hasConverged(following.gathered())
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
  protected boolean isFirst() {
    return parameters(Round.class).hop == 0;
  }

  @Override
  protected Flow flow() {
    return Flow.BETWEEN_NEIGHBOURS;
  }

  @Override
  protected Label initial(Vertex<VertexId, VertexState, Link> vertex) {
    Label label = new Label();
    label.set(vertex.getId());
    vertex.getValue().put(ComponentResult.COMPONENT_COLUMN, label);
    return label;
  }

  @Override
  protected Label value(VertexState state) {
    return state.get(ComponentResult.COMPONENT_COLUMN, Label.class);
  }

  @Override
  protected boolean assign(Label label, Label fold) {
    return label.lowerTo(fold, parameters(Round.class).order);
  }

  /** The smallest id seen so far. A new label has seen none. */
  public static final class Label implements Writable {
    private final VertexId id = new VertexId();
    private boolean isSet;

    private void set(VertexId value) {
      id.set(value);
      isSet = true;
    }

    private boolean lowerTo(Label other, IdOrder order) {
      boolean lower = other.isSet && (!isSet || order.compare(other.id, id) < 0);
      if (lower) {
        set(other.id);
      }
      return lower;
    }

    @Override
    public void write(DataOutput out) throws IOException {
      out.writeBoolean(isSet);
      id.write(out);
    }

    @Override
    public void readFields(DataInput in) throws IOException {
      isSet = in.readBoolean();
      id.readFields(in);
    }
  }

  /** Each vertex sends a 1 to the vertex whose id labels its component. */
  public static final class ReportToLabel extends VertexComputation<Writable> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> none) {
      VertexId smallest = vertex.getValue().get(ComponentResult.COMPONENT_COLUMN, Label.class).id;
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
