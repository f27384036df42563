package org.graphmine.computations.degrees;

import java.util.List;
import java.util.Optional;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.Task;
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
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * Counts each vertex's neighbours: in all, those with an arc to it, and those that it has an arc
 * to. Loops and repeats do not count. In an undirected graph the three are equal.
 */
public record Degrees() implements Analysis, Task<DegreeResult> {

  @Override
  public String name() {
    return "degrees";
  }

  @Override
  public Optional<DegreeResult> findResult(ResultView result) {
    return DegreeResult.find(result);
  }

  @Override
  public List<String> columns() {
    return List.of(
        DegreeResult.DEGREE_COLUMN, DegreeResult.IN_DEGREE_COLUMN, DegreeResult.OUT_DEGREE_COLUMN);
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return superstep -> {
      Links links = block.links();
      Adjacency sourcesWithoutLoops =
          new Adjacency(links.neighbours().from(), links.sources().to(), links.sources().slots());
      block.results().put(DegreeResult.DEGREE_COLUMN, links.neighbours().degrees());
      block.results().put(DegreeResult.IN_DEGREE_COLUMN, sourcesWithoutLoops.degrees());
      block.results().put(DegreeResult.OUT_DEGREE_COLUMN, links.targets().degrees());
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
      state.put(DegreeResult.DEGREE_COLUMN, count(vertex, Link::isNeighbour));
      state.put(
          DegreeResult.IN_DEGREE_COLUMN, count(vertex, link -> link.isNeighbour() && link.isIn()));
      state.put(
          DegreeResult.OUT_DEGREE_COLUMN,
          count(vertex, link -> link.isNeighbour() && link.isOut()));
    }
  }

  @Override
  public void tally(ResultTable rows, GraphFacts graph, Totals totals) {
    for (String column : columns()) {
      totals.merge(column, Histogram.of(rows.longs(column)));
    }
    totals.merge(
        DegreeResult.SPIKES,
        Spikes.of(rows.longs(DegreeResult.DEGREE_COLUMN), rows.vertexColumn(), graph.idOrder()));
    totals.merge(
        DegreeResult.TOP,
        TopVertices.of(rows.ids(), rows.longs(DegreeResult.DEGREE_COLUMN), graph.idOrder()));
  }

  @Override
  public void summarise(Totals totals, GraphFacts graph, Summary summary) {
    Histogram all = totals.get(DegreeResult.DEGREE_COLUMN, Histogram.class);
    Histogram in = totals.get(DegreeResult.IN_DEGREE_COLUMN, Histogram.class);
    Histogram out = totals.get(DegreeResult.OUT_DEGREE_COLUMN, Histogram.class);
    summary.put(DegreeResult.MEAN, 2.0 * graph.edges() / graph.vertices());
    summary.put(DegreeResult.MAX, all.max());
    summary.put(DegreeResult.MAX_IN, in.max());
    summary.put(DegreeResult.MAX_OUT, out.max());
    summary.put(DegreeResult.TOP, totals.get(DegreeResult.TOP, TopVertices.class).toSummary());
    summary.put(DegreeResult.SPIKES, totals.get(DegreeResult.SPIKES, Spikes.class).toSummary());
    summary.put(DegreeResult.DISTRIBUTION, all.toSummary());
    summary.put(DegreeResult.IN_DISTRIBUTION, in.toSummary());
    summary.put(DegreeResult.OUT_DISTRIBUTION, out.toSummary());
  }
}
