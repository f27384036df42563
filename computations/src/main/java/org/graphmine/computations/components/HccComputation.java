package org.graphmine.computations.components;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.Optional;
import org.apache.giraph.combiner.MessageCombiner;
import org.apache.giraph.conf.DefaultImmutableClassesGiraphConfigurable;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.graphmine.engine.plain.PlainComputation;
import org.jspecify.annotations.Nullable;

/**
 * Weakly connected components by HCC (Kang, Tsourakakis and Faloutsos, 2009). A vertex's value
 * becomes the smallest id in its component, which takes a superstep for each hop from that id to
 * the far end.
 */
public class HccComputation<I extends WritableComparable<? super I>, E extends Writable>
    extends PlainComputation<I, I, E, HccComputation.Label<I>> {

  @Override
  public void compute(Vertex<I, I, E> vertex, Iterable<Label<I>> labels) throws IOException {
    if (getSuperstep() < START) {
      prepareNeighbours(vertex);
      return;
    }

    boolean changed = getSuperstep() == START;
    Label<I> smallest = new Label<>(changed ? vertex.getId() : vertex.getValue());
    for (Label<I> label : labels) {
      changed |= smallest.lowerTo(label, order());
    }
    if (changed) {
      vertex.setValue(smallest.id);
      sendMessageToAllEdges(vertex, smallest);
    }
    vertex.voteToHalt();
  }

  Comparator<I> order() {
    return Comparator.naturalOrder();
  }

  @Override
  protected Optional<Class<?>> combiner() {
    return Optional.of(SmallestLabel.class);
  }

  /** An id, or none yet: a combiner needs a neutral message, and text has no largest value. */
  public static final class Label<I extends WritableComparable<? super I>>
      extends DefaultImmutableClassesGiraphConfigurable<I, Writable, Writable> implements Writable {
    private @Nullable I id;

    public Label() {}

    Label(I id) {
      this.id = id;
    }

    /** Takes the other label's id if that is smaller, and returns whether it was. */
    boolean lowerTo(Label<I> other, Comparator<? super I> order) {
      boolean lower = other.id != null && (id == null || order.compare(other.id, id) < 0);
      if (lower) {
        id = other.id;
      }
      return lower;
    }

    @Override
    public void write(DataOutput out) throws IOException {
      out.writeBoolean(id != null);
      if (id != null) {
        id.write(out);
      }
    }

    /** Reads into a new id, since a vertex or another label may have taken the last one. */
    @Override
    public void readFields(DataInput in) throws IOException {
      id = in.readBoolean() ? getConf().createVertexId() : null;
      if (id != null) {
        id.readFields(in);
      }
    }
  }

  /** Keeps the smallest of the labels that go to one vertex. */
  public static final class SmallestLabel<I extends WritableComparable<? super I>>
      implements MessageCombiner<I, Label<I>> {
    @Override
    public void combine(I vertex, Label<I> smallest, Label<I> next) {
      smallest.lowerTo(next, Comparator.naturalOrder());
    }

    @Override
    public Label<I> createInitialMessage() {
      return new Label<>();
    }
  }
}
