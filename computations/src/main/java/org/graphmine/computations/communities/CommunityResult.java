package org.graphmine.computations.communities;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.result.Bin;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of {@link Communities} or {@link LabelPropagation}.
 *
 * @param method {@code leiden} or {@code label-propagation}
 * @param modularity Newman's, of the simple undirected graph with any weights, at resolution 1
 * @param largest up to 20 communities, those with the most vertices first
 * @param connections the pairs of those that have edges between them
 * @param labels for each vertex, the id that labels its community
 */
public record CommunityResult(
    String method,
    long count,
    double modularity,
    List<Bin> sizeDistribution,
    List<Community> largest,
    List<Connection> connections,
    VertexValues<String> labels) {
  static final String NAME = "communities";
  static final String METHOD = "communities.method";
  static final String RESOLUTION = "communities.resolution";
  static final String ITERATIONS = "communities.iterations";
  static final String DISTRIBUTED_LEVELS = "communities.distributed_levels";
  static final String COUNT = "communities.count";
  static final String MODULARITY = "communities.modularity";
  static final String SIZE_DISTRIBUTION = "communities.size_distribution";
  static final String LARGEST = "communities.largest";
  static final String CONNECTIONS = "communities.connections";

  static final String COLUMN = "community";

  /**
   * One of the largest communities.
   *
   * @param topVertices up to five of its vertices, those of the highest degree first
   */
  public record Community(
      String label, long vertices, long edgesInside, long edgesLeaving, List<String> topVertices) {
    Summary toSummary() {
      return new Summary()
          .put("label", label)
          .put("vertices", vertices)
          .put("edges_inside", edgesInside)
          .put("edges_leaving", edgesLeaving)
          .put("top_vertices", topVertices);
    }

    private static Community read(Summary entry) {
      return new Community(
          entry.getString("label"),
          entry.getLong("vertices"),
          entry.getLong("edges_inside"),
          entry.getLong("edges_leaving"),
          entry.getList("top_vertices", String.class));
    }
  }

  /** The edges between two communities, which are given by their indices among the largest. */
  public record Connection(int first, int second, long edges) {
    List<Long> toSummary() {
      return List.of((long) first, (long) second, edges);
    }

    private static Connection read(List<Number> row) {
      return new Connection(row.get(0).intValue(), row.get(1).intValue(), row.get(2).longValue());
    }
  }

  /** The record of a run, if it found communities. */
  public static Optional<CommunityResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(COUNT)) {
      return Optional.empty();
    }
    return Optional.of(
        new CommunityResult(
            summary.getString(METHOD),
            summary.getLong(COUNT),
            summary.getDouble(MODULARITY),
            Bin.read(summary, SIZE_DISTRIBUTION),
            SummaryFields.objects(summary, LARGEST, Community::read),
            SummaryFields.rows(summary, CONNECTIONS, Connection::read),
            result.texts(COLUMN)));
  }
}
