package org.graphmine.computations.clustering;

import java.util.Optional;
import org.graphmine.computations.triangles.TriangleResult;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of {@link DirectedClustering}.
 *
 * @param clustering for each vertex, the share of the possible arcs among its neighbours that exist
 * @param undirected the triangles of the simple undirected graph
 */
public record DirectedClusteringResult(
    double average, VertexValues<Double> clustering, TriangleResult undirected) {
  static final String AVERAGE = "triangles.average_directed_clustering";

  static final String COLUMN = "directed_clustering";

  /** The record of a run, if it found the directed clustering. */
  public static Optional<DirectedClusteringResult> find(ResultView result) {
    if (!result.summary().has(AVERAGE)) {
      return Optional.empty();
    }
    return Optional.of(
        new DirectedClusteringResult(
            result.summary().getDouble(AVERAGE),
            result.reals(COLUMN),
            TriangleResult.find(result).orElseThrow()));
  }
}
