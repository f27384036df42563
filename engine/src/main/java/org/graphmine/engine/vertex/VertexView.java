package org.graphmine.engine.vertex;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.giraph.graph.DefaultVertex;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.graphmine.formats.VertexId;

/**
 * A vertex of the engine as a {@link HostedComputation}'s algorithm sees it: with a value of its
 * own, and only the edges that it follows. Edges that it sets are kept beside the engine's, which
 * later analyses need.
 */
final class VertexView<V extends Writable> extends DefaultVertex<VertexId, V, Link> {
  static final String VALUE = "hosted.value";
  static final String EDGES = "hosted.edges";

  private static final Link UNUSED = new Link();

  private final Vertex<VertexId, VertexState, Link> vertex;
  private final Class<V> valueType;
  private final Predicate<Link> follows;

  VertexView(
      Vertex<VertexId, VertexState, Link> vertex, Class<V> valueType, Predicate<Link> follows) {
    this.vertex = vertex;
    this.valueType = valueType;
    this.follows = follows;
  }

  @Override
  public VertexId getId() {
    return vertex.getId();
  }

  @Override
  public V getValue() {
    return vertex.getValue().get(VALUE, valueType);
  }

  @Override
  public void setValue(V value) {
    vertex.getValue().put(VALUE, value);
  }

  @Override
  public Iterable<Edge<VertexId, Link>> getEdges() {
    if (vertex.getValue().names().contains(EDGES)) {
      List<VertexId> targets = vertex.getValue().get(EDGES, Targets.class).ids;
      return Lists.transform(targets, target -> EdgeFactory.create(target, UNUSED));
    }
    return Iterables.filter(vertex.getEdges(), edge -> follows.test(edge.getValue()));
  }

  @Override
  public int getNumEdges() {
    return Iterables.size(getEdges());
  }

  @Override
  public void setEdges(Iterable<Edge<VertexId, Link>> edges) {
    Targets targets = new Targets();
    edges.forEach(edge -> targets.ids.add(edge.getTargetVertexId().copy()));
    vertex.getValue().put(EDGES, targets);
  }

  /** The edges that the algorithm has set, without their values. */
  static final class Targets implements Writable {
    private final List<VertexId> ids = new ArrayList<>();

    @Override
    public void write(DataOutput out) throws IOException {
      out.writeInt(ids.size());
      for (VertexId id : ids) {
        id.write(out);
      }
    }

    @Override
    public void readFields(DataInput in) throws IOException {
      ids.clear();
      for (int left = in.readInt(); left > 0; left--) {
        VertexId id = new VertexId();
        id.readFields(in);
        ids.add(id);
      }
    }
  }
}
