package org.graphmine.engine.job;

import java.util.OptionalLong;
import org.graphmine.engine.aggregate.Mergeable;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.formats.read.ReadCounts;
import org.graphmine.formats.result.GraphStatistics;
import org.graphmine.formats.result.InputStatistics;
import org.graphmine.formats.result.Summary;

/** Counts the vertices and edges of the graph while it is loaded. */
public final class GraphCounts {
  /** In the totals of the input superstep: how long it took. */
  public static final String READ_MILLIS = "read.millis";

  private static final String READ = "counts.read";
  private static final String VERTICES = "counts.vertices";
  private static final String ARCS = "counts.arcs";
  private static final String DEGREES = "counts.degrees";

  private record Read(ReadCounts counts) implements Mergeable<Read> {
    @Override
    public Read merge(Read other) {
      return new Read(counts.plus(other.counts));
    }
  }

  private GraphCounts() {}

  /** What a reader contributes in Giraph's input superstep. */
  public static Totals of(ReadCounts counts) {
    return new Totals().merge(READ, new Read(counts));
  }

  public static ReadCounts readCounts(Totals afterInput) {
    return afterInput.get(READ, Read.class).counts;
  }

  /** Counts some vertices, with the sums of their distinct arcs and of their degrees. */
  public static void count(long vertices, long arcs, long degrees, Totals totals) {
    totals.add(VERTICES, vertices).add(ARCS, arcs).add(DEGREES, degrees);
  }

  /** Returns the whole graph's counts, and writes the summary's {@code graph} and {@code input}. */
  public static GraphFacts toFacts(JobPlan plan, ReadCounts read, Totals totals, Summary summary) {
    long arcs = totals.getLong(ARCS);
    long edges = plan.oneWay() ? GraphFacts.UNCOUNTED : totals.getLong(DEGREES) / 2;
    GraphFacts graph = new GraphFacts(totals.getLong(VERTICES), arcs, edges, read.idOrder());
    OptionalLong counted = plan.oneWay() ? OptionalLong.empty() : OptionalLong.of(edges);
    plan.input().describe(read, graph.vertices(), arcs, counted, summary);
    if (plan.edgeFilter().isEmpty()) {
      return graph;
    }
    new GraphStatistics(
            graph.vertices(), OptionalLong.empty(), OptionalLong.empty(), OptionalLong.of(edges))
        .writeTo(summary);
    InputStatistics.find(summary).orElseThrow().withoutRepeats().writeTo(summary);
    return new GraphFacts(
        graph.vertices(), GraphFacts.UNCOUNTED, GraphFacts.UNCOUNTED, graph.idOrder());
  }
}
