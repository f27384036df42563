package org.graphmine.engine.vertex;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.giraph.edge.Edge;
import org.apache.giraph.edge.EdgeFactory;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.job.GraphCounts;
import org.graphmine.formats.VertexId;

/** The two supersteps that turn the edges as they were read into the graph. Internal. */
public final class GraphLoading {
  private GraphLoading() {}

  /** The parameters of {@link DropRepeats}. */
  record Options(boolean oneWay, boolean weighted) implements Serializable {}

  /** Merges a vertex's parallel edges into one edge for each adjacent vertex. */
  public static final class DropRepeats extends VertexComputation<Writable> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> none) {
      Options options = parameters(Options.class);
      Map<VertexId, Link> links = new LinkedHashMap<>();
      for (Edge<VertexId, Link> edge : vertex.getEdges()) {
        int flags = edge.getValue().flags();
        if (flags != 0) {
          VertexId other = edge.getTargetVertexId();
          Link link = links.computeIfAbsent(other.copy(), id -> new Link());
          double added = edge.getValue().isOut() ? edge.getValue().weight() : 0;
          link.set(
              link.flags() | flags | (other.equals(vertex.getId()) ? 0 : Link.NEIGHBOUR),
              options.weighted ? link.weight() + added : 1);
        }
      }
      List<Edge<VertexId, Link>> edges = new ArrayList<>(links.size());
      links.forEach((other, link) -> edges.add(EdgeFactory.create(other, link)));
      vertex.setEdges(edges);
      if (options.oneWay) {
        // Giraph creates a vertex without arcs of its own when a message reaches it.
        sendAlong(vertex, Link::isOut, new LongWritable());
      }
    }
  }

  /** Counts the vertices and the edges. */
  public static final class Count extends VertexComputation<Writable> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> none) {
      GraphCounts.count(1, count(vertex, Link::isOut), count(vertex, Link::isNeighbour), totals());
    }
  }
}
