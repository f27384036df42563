package org.graphmine.computations.triangles;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.Task;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.EdgeFilter;
import org.graphmine.formats.result.ResultView;

/**
 * Estimates the triangles of the simple undirected graph from a sample, with a 95% interval. It
 * runs on the block engine, and its result for a seed is the same on any number of workers.
 *
 * <p>The sample is either doubled until the interval is narrow enough, or of a fixed size. In the
 * second case, a job with no other analysis never loads the edges that are not in the sample.
 */
public final class TriangleEstimate implements BlockAnalysis, Task<TriangleEstimateResult> {
  public static final double DEFAULT_ERROR = 0.02;

  private static final long serialVersionUID = 1;
  private static final double ANY_ERROR = Double.POSITIVE_INFINITY;

  private final SamplePlan first;
  private final double error;
  private final int repeat;

  private TriangleEstimate(SamplePlan first, double error, int repeat) {
    this.first = first;
    this.error = error;
    this.repeat = repeat;
  }

  /** Goes on until the interval is within a relative error, to the exact count if need be. */
  public static TriangleEstimate within(Estimator estimator, double error) {
    checkArgument(error > 0 && error < 1, "the error must be above 0 and below 1, such as 0.02");
    return new TriangleEstimate(SamplePlan.first(estimator, error), error, 0);
  }

  /** {@link Estimator#SPARSIFY}, keeping each edge with this probability. */
  public static TriangleEstimate sparsify(double keep) {
    return withFixedSample(Estimator.SPARSIFY, keep, SamplePlan.ALL);
  }

  /** {@link Estimator#COLORFUL}, with N colours. */
  public static TriangleEstimate colorful(int colours) {
    checkArgument(colours > 0, "there must be at least one colour");
    return withFixedSample(Estimator.COLORFUL, 1.0 / colours, SamplePlan.ALL);
  }

  /** {@link Estimator#WEDGES}, with about N draws. */
  public static TriangleEstimate wedges(long samples) {
    return withFixedSample(Estimator.WEDGES, 1, samples);
  }

  /** {@link Estimator#HYBRID}: {@link #wedges} after {@link #sparsify}. */
  public static TriangleEstimate hybrid(double keep, long samples) {
    return withFixedSample(Estimator.HYBRID, keep, samples);
  }

  private static TriangleEstimate withFixedSample(Estimator estimator, double keep, long wedges) {
    return new TriangleEstimate(new SamplePlan(estimator, keep, wedges), ANY_ERROR, 0);
  }

  /**
   * An independent repeat, of which one job can run many. It adds its number to the job's seed, is
   * named {@code triangles_NUMBER}, and has no columns.
   */
  public TriangleEstimate repeat(int number) {
    checkArgument(number > 0, "repeats are numbered from 1");
    return new TriangleEstimate(first, error, number);
  }

  SamplePlan firstSample() {
    return first;
  }

  double error() {
    return error;
  }

  long seed(long jobSeed) {
    return jobSeed + repeat;
  }

  @Override
  public String name() {
    return repeat == 0 ? Triangles.TRIANGLES : Triangles.TRIANGLES + "_" + repeat;
  }

  @Override
  public Optional<TriangleEstimateResult> findResult(ResultView result) {
    return TriangleEstimateResult.find(result, name());
  }

  @Override
  public List<String> columns() {
    return repeat > 0 || first.estimator().drawsWedges()
        ? List.of()
        : List.of(TriangleEstimateResult.COLUMN);
  }

  @Override
  public Optional<EdgeFilter> edgeFilter(long jobSeed) {
    long seed = seed(jobSeed);
    return error == ANY_ERROR && first.keep() < 1
        ? Optional.of((source, target) -> first.keeps(source.hash(seed), target.hash(seed)))
        : Optional.empty();
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return superstep -> new EstimateOnBlock(this, block, then).start(superstep);
  }
}
