package org.graphmine.computations.degrees;

import java.util.List;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.aggregate.Histogram;
import org.graphmine.engine.aggregate.Spikes;
import org.graphmine.engine.aggregate.TopVertices;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Links;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.Summary;

/**
 * Counts each vertex's neighbours: in all, those with an arc to it, and those that it has an arc
 * to. Loops and repeats do not count. In an undirected graph the three are equal.
 */
public record Degrees() implements Analysis {
  private static final String DEGREE = "degree";
  private static final String IN = "in_degree";
  private static final String OUT = "out_degree";
  private static final String TOP = "degrees.top";
  private static final String SPIKES = "degrees.spikes";

  @Override
  public String name() {
    return "degrees";
  }

  @Override
  public List<String> columns() {
    return List.of(DEGREE, IN, OUT);
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return superstep -> {
      Links links = block.links();
      Adjacency sourcesWithoutLoops =
          new Adjacency(links.neighbours().from(), links.sources().to(), links.sources().slots());
      block.results().put(DEGREE, links.neighbours().degrees());
      block.results().put(IN, sourcesWithoutLoops.degrees());
      block.results().put(OUT, links.targets().degrees());
      return then.run(superstep);
    };
  }

  @Override
  public Phase onVertices(Phase then) {
    return coordinator -> {
      coordinator.run(Count.class, Messages.none());
      return then;
    };
  }

  /** The vertex engine's only superstep. Internal. */
  public static final class Count extends VertexComputation<Writable> {
    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> none) {
      VertexState state = vertex.getValue();
      state.put(DEGREE, count(vertex, Link::isNeighbour));
      state.put(IN, count(vertex, link -> link.isNeighbour() && link.isIn()));
      state.put(OUT, count(vertex, link -> link.isNeighbour() && link.isOut()));
    }
  }

  @Override
  public void tally(ResultTable rows, GraphFacts graph, Totals totals) {
    for (String column : columns()) {
      totals.merge(column, Histogram.of(rows.longs(column)));
    }
    totals.merge(SPIKES, Spikes.of(rows.longs(DEGREE), rows.vertexColumn(), graph.idOrder()));
    totals.merge(TOP, TopVertices.of(rows.ids(), rows.longs(DEGREE), graph.idOrder()));
  }

  @Override
  public void summarise(Totals totals, GraphFacts graph, Summary summary) {
    Histogram all = totals.get(DEGREE, Histogram.class);
    Histogram in = totals.get(IN, Histogram.class);
    Histogram out = totals.get(OUT, Histogram.class);
    summary.put("degrees.mean", 2.0 * graph.edges() / graph.vertices());
    summary.put("degrees.max", all.max());
    summary.put("degrees.max_in", in.max());
    summary.put("degrees.max_out", out.max());
    summary.put(TOP, totals.get(TOP, TopVertices.class).toSummary());
    summary.put(SPIKES, totals.get(SPIKES, Spikes.class).toSummary());
    summary.put("degrees.distribution", all.toSummary());
    summary.put("degrees.in_distribution", in.toSummary());
    summary.put("degrees.out_distribution", out.toSummary());
  }
}
