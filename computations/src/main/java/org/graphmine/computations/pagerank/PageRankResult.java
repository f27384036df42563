package org.graphmine.computations.pagerank;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.gimv.ScalarResult;
import org.graphmine.engine.result.Bin;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of {@link PageRank}.
 *
 * @param lastChange how far all ranks together moved in the last iteration
 * @param top the 20 highest ranks
 * @param ranks they sum to 1
 */
public record PageRankResult(
    boolean converged,
    long iterations,
    double lastChange,
    List<VertexValue<Double>> top,
    List<Bin> distribution,
    VertexValues<Double> ranks) {
  /** The name of its phase, and of its column in {@code vertices.tsv}. */
  public static final String NAME = "pagerank";

  /** The record of a run, if it included PageRank. */
  public static Optional<PageRankResult> find(ResultView result) {
    return ScalarResult.find(result, NAME)
        .map(
            ranks ->
                new PageRankResult(
                    ranks.converged(),
                    ranks.iterations(),
                    ranks.lastChange(),
                    ranks.top(),
                    ranks.distribution(),
                    ranks.values()));
  }
}
