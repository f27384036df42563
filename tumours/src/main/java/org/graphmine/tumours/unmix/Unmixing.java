package org.graphmine.tumours.unmix;

import static com.google.common.base.Preconditions.checkArgument;
import static org.graphmine.report.content.Formats.counted;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphmine.engine.job.Progress;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.BadInputException;
import org.graphmine.tumours.analysis.TumourAdvice;
import org.graphmine.tumours.analysis.TumourAnalysis;

/**
 * Finds the cell states of which samples are mixtures. Mixtures of k states fill a simplex in k − 1
 * dimensions, so the states are the corners of a small simplex around most of the samples, on their
 * first k − 1 principal axes (Tolliver et al. 2010).
 *
 * <p>For m features and s samples it takes O(m s min(m, s)) time, and 16 bytes for each value.
 */
public final class Unmixing {
  private Unmixing() {}

  /** Unmixes a probe table, or a table of feature names and then a column for each sample. */
  public static UnmixResult of(Path file, UnmixOptions options, long seed) {
    return TumourAdvice.inJava(() -> of(file, options, seed, progress -> {}));
  }

  /** Unmixes a matrix that has a row for each feature, a column for each sample, and no gap. */
  public static Mixture of(double[][] values, UnmixOptions options, long seed) {
    checkArgument(values.length > 0 && values[0].length > 1, "unmixing needs 2 samples or more");
    double limit = options.values().limit();
    double[][] linear = new double[values.length][];
    for (int row = 0; row < values.length; row++) {
      checkArgument(values[row].length == values[0].length, "row %s has another length", row);
      checkArgument(
          Arrays.stream(values[row]).allMatch(value -> Math.abs(value) <= limit),
          "row %s has a value that is NaN or beyond ±%s",
          row,
          String.valueOf(limit));
      linear[row] = Arrays.stream(values[row]).map(options.values()::toLinear).toArray();
    }
    try (ThreadPool threads = allCores()) {
      return TumourAdvice.inJava(() -> fit(linear, "the matrix", options, seed, threads));
    }
  }

  private static UnmixResult of(
      Path file, UnmixOptions options, long seed, Consumer<Progress> progress) {
    progress.accept(new Progress("read", ""));
    FeatureTable table = FeatureTable.read(file, options.values());
    progress.accept(new Progress("unmix", counted(table.samples().size(), "sample")));
    try (ThreadPool threads = allCores()) {
      Mixture mixture = fit(table.values(), table.label(), options, seed, threads);
      return new UnmixResult(
          table.samples(),
          table.leadingColumns(),
          table.features(),
          table.loci(),
          table.dropped(),
          mixture);
    }
  }

  /** The unmixing of a file, for {@code Tumours.save}. */
  public static TumourAnalysis analysis(Path file, UnmixOptions options) {
    return (seed, progress) -> of(file, options, seed, progress);
  }

  private static ThreadPool allCores() {
    return new ThreadPool(Runtime.getRuntime().availableProcessors());
  }

  /** Unmixes linear values. The label names them in messages. */
  static Mixture fit(
      double[][] values, String label, UnmixOptions options, long seed, ThreadPool threads) {
    int samples = values[0].length;
    PrincipalAxes axes = new PrincipalAxes(values, UnmixOptions.MAX_COMPONENTS - 1, threads);
    int states = options.components().orElse(byLargestGap(axes.eigenvalues(), values.length));
    checkRank(axes.rank(), states, samples, label);
    double gamma = Math.max(options.softness() * samples, 0.5) / (states - 1);
    DMatrixRMaj scores = axes.standardScores(states - 1);
    SimplexFit simplex = SimplexFit.of(scores, gamma, seed, threads);

    DMatrixRMaj unordered = axes.unscaled(simplex.corners());
    double[][] points = axes.unscaled(scores).get2DData();
    double[][] shares = new double[samples][];
    threads.run(samples, at -> shares[at] = NearestMixture.fractions(unordered, points[at]));
    int[] order = byFallingShare(shares);
    double[][] fractions = new double[samples][];
    Arrays.setAll(fractions, at -> IntStream.of(order).mapToDouble(j -> shares[at][j]).toArray());
    DMatrixRMaj corners =
        CommonOps_DDRM.extract(
            simplex.corners(),
            order,
            states,
            IntStream.range(0, states - 1).toArray(),
            states - 1,
            null);

    double[][] profiles = axes.toFeatures(corners).get2DData();
    double logScale =
        IntStream.range(0, states - 1).mapToDouble(axes::deviation).map(Math::log).sum();
    return new Mixture(
        profiles,
        fractions,
        residuals(values, profiles, fractions),
        axes.eigenvalues(),
        gamma,
        simplex.objective() + logScale,
        onTwoAxes(axes.unscaled(axes.standardScores(Math.min(2, axes.rank())))),
        onTwoAxes(axes.unscaled(corners)));
  }

  /** One more than the number of eigenvalues before the largest ratio of neighbours. */
  private static int byLargestGap(double[] eigenvalues, int features) {
    int most =
        Math.min(UnmixOptions.MAX_COMPONENTS, Math.min(eigenvalues.length - 1, features)) - 1;
    int best = 1;
    for (int axes = 2; axes <= most; axes++) {
      if (eigenvalues[axes - 1] / eigenvalues[axes] > eigenvalues[best - 1] / eigenvalues[best]) {
        best = axes;
      }
    }
    return best + 1;
  }

  private static void checkRank(int rank, int states, int samples, String label) {
    if (rank == 0) {
      throw new BadInputException(
          label + ": the samples are identical. Unmixing needs samples that differ.");
    }
    if (states > rank + 1) {
      throw new BadInputException(
          "%s: --components is %s, but its %s span only %s. Ask for at most %s."
              .formatted(
                  label, states, counted(samples, "sample"), counted(rank, "dimension"), rank + 1));
    }
  }

  private static int[] byFallingShare(double[][] shares) {
    double[] totals = CommonOps_DDRM.sumCols(new DMatrixRMaj(shares), null).data;
    return IntStream.range(0, totals.length)
        .boxed()
        .sorted(Comparator.comparingDouble(state -> -totals[state]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static double[] residuals(double[][] values, double[][] profiles, double[][] fractions) {
    double[] squares = new double[fractions.length];
    for (int feature = 0; feature < values.length; feature++) {
      for (int sample = 0; sample < squares.length; sample++) {
        double misfit = values[feature][sample];
        for (int state = 0; state < fractions[sample].length; state++) {
          misfit -= fractions[sample][state] * profiles[feature][state];
        }
        squares[sample] += misfit * misfit;
      }
    }
    return Arrays.stream(squares).map(sum -> Math.sqrt(sum / values.length)).toArray();
  }

  private static double[][] onTwoAxes(DMatrixRMaj points) {
    return Arrays.stream(points.get2DData())
        .map(point -> Arrays.copyOf(point, 2))
        .toArray(double[][]::new);
  }
}
