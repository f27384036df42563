package org.graphmine.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Objects;
import org.graphmine.computations.pagerank.PageRank;
import org.graphmine.computations.pagerank.RandomWalk;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.gimv.Convergence;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of PageRank. */
final class PageRankOptions {
  @Option(
      names = "--damping",
      paramLabel = "D",
      order = 10,
      description = "The chance of following an edge. Default: ${DEFAULT-VALUE}.")
  private double damping = PageRank.DEFAULT_DAMPING;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = 11,
      description = "Stop when all ranks together move by no more. Default: 1e-6.")
  private double tolerance = PageRank.DEFAULT_TOLERANCE;

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      order = 12,
      description = "Stop here even so. Default: " + PageRank.DEFAULT_MAX_ITERATIONS + ".")
  private @Nullable Integer maxIterations;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      order = 13,
      description = "Run exactly this many iterations.")
  private @Nullable Integer iterations;

  @Option(
      names = "--weighted",
      order = 14,
      description = "Follow an edge in proportion to its weight. Those of repeats add up.")
  private boolean weighted;

  boolean isWeighted() {
    return weighted;
  }

  Analysis walkFrom(List<String> seeds) {
    return new RandomWalk(seeds, damping, convergence());
  }

  Analysis analysis() {
    return PageRank.analysis(damping, convergence());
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
