package org.graphmine.computations.triangles;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.result.Bin;
import org.graphmine.engine.result.DegreeBin;
import org.graphmine.engine.result.Ranking;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of {@link Triangles}.
 *
 * @param transitivity the share of the paths of two edges that close into a triangle
 * @param top the 20 vertices with the most triangles
 * @param triangles those through each vertex
 * @param clustering for each vertex, the share of its pairs of neighbours that are joined
 */
public record TriangleResult(
    long count,
    double transitivity,
    double averageClustering,
    List<VertexValue<Long>> top,
    List<Bin> distribution,
    List<DegreeBin> byDegree,
    List<TriangleOutlier> outliers,
    VertexValues<Long> triangles,
    VertexValues<Double> clustering) {
  static final String COUNT = "triangles.count";
  static final String TRANSITIVITY = "triangles.transitivity";
  static final String AVERAGE_CLUSTERING = "triangles.average_clustering";
  static final String TOP = "triangles.top";
  static final String DISTRIBUTION = "triangles.distribution";
  static final String BY_DEGREE = "triangles.by_degree";
  static final String OUTLIERS = "triangles.outliers";
  static final String METHOD = "triangles.method";

  static final String TRIANGLES_COLUMN = "triangles";
  static final String CLUSTERING_COLUMN = "clustering";

  /** The record of a run, if it counted triangles exactly. */
  public static Optional<TriangleResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(AVERAGE_CLUSTERING)) {
      return Optional.empty();
    }
    return Optional.of(
        new TriangleResult(
            summary.getLong(COUNT),
            summary.getDouble(TRANSITIVITY),
            summary.getDouble(AVERAGE_CLUSTERING),
            Ranking.readCounts(summary, TOP),
            Bin.read(summary, DISTRIBUTION),
            DegreeBin.read(summary, BY_DEGREE),
            SummaryFields.objects(summary, OUTLIERS, TriangleOutlier::read),
            result.counts(TRIANGLES_COLUMN),
            result.reals(CLUSTERING_COLUMN)));
  }
}
