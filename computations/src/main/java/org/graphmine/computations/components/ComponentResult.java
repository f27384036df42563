package org.graphmine.computations.components;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.result.Bin;
import org.graphmine.engine.result.Spike;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of {@link Components}.
 *
 * @param largest the number of vertices in the largest component
 * @param spikes sizes that far more components have than the sizes beside them
 * @param labels for each vertex, the smallest id in its component
 */
public record ComponentResult(
    long count,
    long largest,
    List<Bin> sizeDistribution,
    List<Spike> spikes,
    VertexValues<String> labels) {
  static final String COUNT = "components.count";
  static final String LARGEST = "components.largest";
  static final String SIZE_DISTRIBUTION = "components.size_distribution";
  static final String SPIKES = "components.spikes";

  static final String COMPONENT_COLUMN = "component";

  /** The record of a run, if it found components. */
  public static Optional<ComponentResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(COUNT)) {
      return Optional.empty();
    }
    return Optional.of(
        new ComponentResult(
            summary.getLong(COUNT),
            summary.getLong(LARGEST),
            Bin.read(summary, SIZE_DISTRIBUTION),
            Spike.read(summary, SPIKES),
            result.texts(COMPONENT_COLUMN)));
  }
}
