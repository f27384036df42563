package org.graphmine.computations.communities;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.Task;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.formats.result.ResultView;

/**
 * Communities by label propagation, as LDBC Graphalytics defines it (CDLP). Every vertex starts
 * with its own id. In an iteration all take at once the most frequent label among their in- and
 * out-neighbours, and the smallest of equally frequent ones. A neighbour in both directions counts
 * twice; loops and weights do not count.
 *
 * <p>An iteration is one superstep, with one pass over the edges.
 */
public record LabelPropagation(int iterations) implements BlockAnalysis, Task<CommunityResult> {
  public static final int DEFAULT_ITERATIONS = 10;

  public LabelPropagation {
    checkArgument(iterations > 0, "the number of iterations must be positive");
  }

  public LabelPropagation() {
    this(DEFAULT_ITERATIONS);
  }

  @Override
  public String name() {
    return CommunityResult.NAME;
  }

  @Override
  public List<String> columns() {
    return List.of(CommunityResult.COLUMN);
  }

  @Override
  public Optional<CommunityResult> findResult(ResultView result) {
    return CommunityResult.find(result);
  }

  /** Internal. */
  @Override
  public Step onBlock(Block block, Step then) {
    block
        .reporter()
        .summary()
        .put(CommunityResult.METHOD, "label-propagation")
        .put(CommunityResult.ITERATIONS, iterations);
    return new LabelPropagationOnBlock(block, iterations, CommunityStatistics.step(block, then))
        ::start;
  }
}
