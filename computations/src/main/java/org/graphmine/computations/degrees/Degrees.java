package org.graphmine.computations.degrees;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.Histogram;
import org.graphmine.engine.aggregate.Spikes;
import org.graphmine.engine.aggregate.SumsByKey;
import org.graphmine.engine.aggregate.TopVertices;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Links;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.InputStatistics;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * Counts each vertex's neighbours: in all, those with an arc to it, and those that it has an arc
 * to. Loops and repeats do not count. In an undirected graph the three are equal.
 *
 * <p>It also finds their assortativity, the reciprocity of the arcs, and a {@link PowerLaw}.
 */
public record Degrees() implements Analysis, Task<DegreeResult> {
  /** A column that is not written: the sum of the degrees of a vertex's neighbours. */
  private static final String NEIGHBOUR_DEGREES = "neighbour_degrees";

  private static final String COUNTS = "degrees.counts";
  private static final String ARCS = "degrees.arcs";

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
      long[] degrees =
          Arrays.copyOf(
              block.results().longs(DegreeResult.DEGREE_COLUMN), block.boundary().slots());
      block.boundary().share(degrees, superstep);
      return following -> {
        block.boundary().receive(degrees, following);
        block
            .results()
            .put(NEIGHBOUR_DEGREES, sumOver(links.neighbours(), degrees, following.threads()));
        return then.run(following);
      };
    };
  }

  private static long[] sumOver(Adjacency neighbours, long[] values, ThreadPool threads) {
    long[] sums = new long[neighbours.from().length];
    int[] slots = neighbours.slots();
    neighbours
        .chunks(threads)
        .forEach(
            (from, to) -> {
              for (int vertex = from; vertex < to; vertex++) {
                long sum = 0;
                for (int at = neighbours.from()[vertex], end = neighbours.to()[vertex];
                    at < end;
                    at++) {
                  sum += values[slots[at]];
                }
                sums[vertex] = sum;
              }
            });
    return sums;
  }

  @Override
  public Phase onVertices(Phase then) {
    return coordinator -> {
      coordinator.run(Count.class, Messages.counts());
      return following -> {
        following.run(SumNeighbours.class, Messages.none());
        return then;
      };
    };
  }

  /** The vertex engine's first superstep. Internal. */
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
      sendAlong(
          vertex, Link::isNeighbour, state.get(DegreeResult.DEGREE_COLUMN, LongWritable.class));
    }
  }

  /** The vertex engine's second superstep. Internal. */
  public static final class SumNeighbours extends VertexComputation<LongWritable> {
    @Override
    protected void visit(
        Vertex<VertexId, VertexState, Link> vertex, Iterable<LongWritable> degrees) {
      long sum = 0;
      for (LongWritable degree : degrees) {
        sum += degree.get();
      }
      vertex.getValue().put(NEIGHBOUR_DEGREES, sum);
    }
  }

  @Override
  public void tally(ResultTable rows, GraphFacts graph, Totals totals) {
    for (String column : columns()) {
      totals.merge(column, Histogram.of(rows.longs(column)));
    }
    long[] degrees = rows.longs(DegreeResult.DEGREE_COLUMN);
    totals.merge(COUNTS, SumsByKey.counting(degrees));
    totals.merge(NEIGHBOUR_DEGREES, SumsByKey.of(degrees, rows.longs(NEIGHBOUR_DEGREES)));
    totals.add(ARCS, Arrays.stream(rows.longs(DegreeResult.OUT_DEGREE_COLUMN)).sum());
    totals.merge(DegreeResult.SPIKES, Spikes.of(degrees, rows.vertexColumn(), graph.idOrder()));
    totals.merge(DegreeResult.TOP, TopVertices.of(rows.ids(), degrees, graph.idOrder()));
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
    summariseShape(totals, graph, summary);
    summary.put(DegreeResult.TOP, totals.get(DegreeResult.TOP, TopVertices.class).toSummary());
    summary.put(DegreeResult.SPIKES, totals.get(DegreeResult.SPIKES, Spikes.class).toSummary());
    summary.put(DegreeResult.DISTRIBUTION, all.toSummary());
    summary.put(DegreeResult.IN_DISTRIBUTION, in.toSummary());
    summary.put(DegreeResult.OUT_DISTRIBUTION, out.toSummary());
  }

  /** A statistic that is undefined for this graph is left out. */
  private static void summariseShape(Totals totals, GraphFacts graph, Summary summary) {
    SumsByKey counts = totals.get(COUNTS, SumsByKey.class);
    OptionalDouble assortativity =
        Assortativity.of(counts, totals.get(NEIGHBOUR_DEGREES, SumsByKey.class));
    if (assortativity.isPresent()) {
      summary.put(DegreeResult.ASSORTATIVITY, assortativity.getAsDouble());
    }
    long arcs = totals.getLong(ARCS);
    if (arcs > 0 && InputStatistics.find(summary).orElseThrow().directed()) {
      // An edge has one arc, or two that are each other's reverse.
      summary.put(DegreeResult.RECIPROCITY, 2.0 * (arcs - graph.edges()) / arcs);
    }
    PowerLawFit.of(counts).ifPresent(law -> law.writeTo(summary));
  }
}
