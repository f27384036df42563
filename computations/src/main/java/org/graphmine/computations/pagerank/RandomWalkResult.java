package org.graphmine.computations.pagerank;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.gimv.ScalarResult;
import org.graphmine.engine.result.Bin;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of a {@link RandomWalk}.
 *
 * @param lastChange how far all values together moved in the last iteration
 * @param top the 20 highest values, those of the seeds included
 * @param closeness the share of its time that the walk spends at each vertex
 */
public record RandomWalkResult(
    List<String> seeds,
    boolean converged,
    long iterations,
    double lastChange,
    List<VertexValue<Double>> top,
    List<Bin> distribution,
    VertexValues<Double> closeness) {
  /** The name of its phase, and of its column in {@code vertices.tsv}. */
  public static final String NAME = "rwr";

  static final String SEEDS = NAME + ".seeds";

  /** The record of a run, if it included a random walk. */
  public static Optional<RandomWalkResult> find(ResultView result) {
    return ScalarResult.find(result, NAME)
        .filter(walk -> result.summary().has(SEEDS))
        .map(
            walk ->
                new RandomWalkResult(
                    result.summary().getList(SEEDS, String.class),
                    walk.converged(),
                    walk.iterations(),
                    walk.lastChange(),
                    walk.top(),
                    walk.distribution(),
                    walk.values()));
  }
}
