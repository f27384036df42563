package org.graphmine.computations.cores;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.result.Bin;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of {@link Cores}.
 *
 * @param max the highest core number, which is the graph's degeneracy
 * @param innermost the number of vertices that have it
 * @param distribution a bin for each core number that occurs, in ascending order
 */
public record CoreResult(
    long max, long innermost, List<Bin> distribution, VertexValues<Long> coreNumbers) {
  static final String MAX = "cores.max";
  static final String INNERMOST = "cores.innermost";
  static final String DISTRIBUTION = "cores.distribution";

  static final String CORE_COLUMN = "core";

  /** The record of a run, if it found cores. */
  public static Optional<CoreResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(MAX)) {
      return Optional.empty();
    }
    return Optional.of(
        new CoreResult(
            summary.getLong(MAX),
            summary.getLong(INNERMOST),
            Bin.read(summary, DISTRIBUTION),
            result.counts(CORE_COLUMN)));
  }
}
