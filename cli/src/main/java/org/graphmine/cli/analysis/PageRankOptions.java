package org.graphmine.cli.analysis;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Objects;
import org.graphmine.computations.pagerank.PageRank;
import org.graphmine.computations.pagerank.RandomWalk;
import org.graphmine.engine.gimv.Convergence;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of PageRank. */
final class PageRankOptions {
  @Option(
      names = "--damping",
      paramLabel = "D",
      order = 10,
      description = "The probability of following an edge. Default: ${DEFAULT-VALUE}.")
  private double damping = PageRank.DEFAULT_DAMPING;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = 11,
      description =
          "Stop when the ranks change by at most T in total in one iteration. Default: 1e-6.")
  private double tolerance = PageRank.DEFAULT_TOLERANCE;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      order = 12,
      description =
          "Stop after N iterations, even if the ranks have not converged. Default: "
              + PageRank.DEFAULT_MAX_ITERATIONS
              + ".")
  private @Nullable Integer maxIterations;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      order = 13,
      description = "Run exactly N iterations.")
  private @Nullable Integer iterations;

  @Option(
      names = "--weighted",
      order = 14,
      description =
          "Follow an edge in proportion to its weight. The weights of repeated edges add up.")
  private boolean weighted;

  boolean isWeighted() {
    return weighted;
  }

  RandomWalk walkFrom(List<String> seeds) {
    return new RandomWalk(seeds, damping, convergence());
  }

  PageRank analysis() {
    return new PageRank(damping, convergence());
  }

  private Convergence convergence() {
    if (iterations == null) {
      return Convergence.within(
          tolerance, Objects.requireNonNullElse(maxIterations, PageRank.DEFAULT_MAX_ITERATIONS));
    }
    checkArgument(maxIterations == null, "give --iterations or --max-iterations, not both");
    return new Convergence(tolerance, iterations, iterations);
  }
}
