package org.graphmine.formats.result;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * The size of the graph that was read.
 *
 * @param edges distinct pairs without loops. A job that only follows arcs does not count them.
 * @param arcs distinct arcs: a loop is one, and any other undirected edge two
 * @param edgesKept stands in place of the other two if only a sample of the edges was loaded
 */
public record GraphStatistics(
    long vertices, OptionalLong edges, OptionalLong arcs, OptionalLong edgesKept) {
  private static final String SECTION = "graph";
  private static final String VERTICES = "vertices";
  private static final String EDGES = "edges";
  private static final String ARCS = "arcs";
  private static final String EDGES_KEPT = "edges_kept";

  /** The statistics in a summary, unless its run read no graph. */
  public static Optional<GraphStatistics> find(Summary summary) {
    if (!summary.has(SECTION)) {
      return Optional.empty();
    }
    Summary graph = summary.getSection(SECTION);
    return Optional.of(
        new GraphStatistics(
            graph.getLong(VERTICES),
            SummaryFields.optionalLong(graph, EDGES),
            SummaryFields.optionalLong(graph, ARCS),
            SummaryFields.optionalLong(graph, EDGES_KEPT)));
  }

  /** Puts the statistics into a summary, in place of any earlier ones. Internal. */
  public void writeTo(Summary summary) {
    Summary graph = new Summary().put(VERTICES, vertices);
    edges.ifPresent(count -> graph.put(EDGES, count));
    arcs.ifPresent(count -> graph.put(ARCS, count));
    edgesKept.ifPresent(count -> graph.put(EDGES_KEPT, count));
    summary.put(SECTION, graph);
  }
}
