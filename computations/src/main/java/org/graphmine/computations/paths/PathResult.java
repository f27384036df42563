package org.graphmine.computations.paths;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.result.Bin;
import org.graphmine.engine.result.Ranking;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of {@link ShortestPaths}.
 *
 * @param weighted whether distances are sums of weights instead of hops
 * @param reached the vertices that have a path from a source, the sources included
 * @param farthest the greatest distance among them
 * @param top the 20 farthest of them
 * @param distribution of their hops, or of their positive sums of weights
 * @param distances for each vertex, from the nearest source; infinite where there is no path
 */
public record PathResult(
    List<String> sources,
    boolean weighted,
    long reached,
    double farthest,
    List<VertexValue<Double>> top,
    List<Bin> distribution,
    VertexValues<Double> distances) {
  static final String NAME = "paths";
  static final String SOURCES = NAME + ".sources";
  static final String WEIGHTED = NAME + ".weighted";
  static final String REACHED = NAME + ".reached";
  static final String FARTHEST = NAME + ".farthest";
  static final String TOP = NAME + ".top";
  static final String DISTRIBUTION = NAME + ".distribution";
  static final String COLUMN = "distance";

  /** The record of a run, if it found shortest paths. */
  public static Optional<PathResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(REACHED)) {
      return Optional.empty();
    }
    return Optional.of(
        new PathResult(
            summary.getList(SOURCES, String.class),
            summary.getBoolean(WEIGHTED),
            summary.getLong(REACHED),
            summary.getDouble(FARTHEST),
            Ranking.readReals(summary, TOP),
            Bin.read(summary, DISTRIBUTION),
            result.reals(COLUMN)));
  }
}
