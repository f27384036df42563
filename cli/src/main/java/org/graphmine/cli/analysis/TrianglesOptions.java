package org.graphmine.cli.analysis;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.Objects;
import org.graphmine.computations.triangles.Estimator;
import org.graphmine.computations.triangles.TriangleEstimate;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.Task;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of triangle counting. */
final class TrianglesOptions {
  private static final String EXACT = "exact";
  private static final String METHODS = "exact|sparsify|colorful|wedges|hybrid";

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = 30,
      description =
          "Count triangles, or estimate them: exact, sparsify, colorful, wedges (the fastest) or"
              + " hybrid. Default: exact.")
  private String method = EXACT;

  @Option(
      names = "--error",
      paramLabel = "E",
      order = 31,
      description =
          "Double the sample until the 95%% interval is within this share of the estimate. Default:"
              + " "
              + TriangleEstimate.DEFAULT_ERROR
              + ".")
  private @Nullable Double error;

  @Option(
      names = "--keep",
      paramLabel = "P",
      order = 32,
      description = "In place of --error, for sparsify and hybrid: keep the share P of the edges.")
  private @Nullable Double keep;

  @Option(
      names = "--colours",
      paramLabel = "N",
      order = 33,
      description = "In place of --error, for colorful: use N colours.")
  private @Nullable Integer colours;

  @Option(
      names = "--samples",
      paramLabel = "N",
      order = 34,
      description = "In place of --error, for wedges and hybrid: sample about N wedges.")
  private @Nullable Long samples;

  Task<?> analysis() {
    boolean fixedSample = keep != null || colours != null || samples != null;
    if (method.equalsIgnoreCase(EXACT)) {
      checkArgument(
          !fixedSample && error == null,
          "--error, --keep, --colours and --samples are for estimates; choose one with --method");
      return new Triangles();
    }
    Estimator estimator =
        Arrays.stream(Estimator.values())
            .filter(each -> each.label().equalsIgnoreCase(method))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("--method must be one of " + METHODS));
    if (!fixedSample) {
      return TriangleEstimate.within(
          estimator, Objects.requireNonNullElse(error, TriangleEstimate.DEFAULT_ERROR));
    }
    checkArgument(error == null, "give --error or the size of the sample, not both");
    return withFixedSample(estimator);
  }

  private TriangleEstimate withFixedSample(Estimator estimator) {
    checkArgument(
        keep == null || estimator == Estimator.SPARSIFY || estimator == Estimator.HYBRID,
        "--keep is for --method sparsify or hybrid");
    checkArgument(
        colours == null || estimator == Estimator.COLORFUL, "--colours is for --method colorful");
    checkArgument(
        samples == null || estimator == Estimator.WEDGES || estimator == Estimator.HYBRID,
        "--samples is for --method wedges or hybrid");
    return switch (estimator) {
      case SPARSIFY -> TriangleEstimate.sparsify(given(keep, "--keep"));
      case COLORFUL -> TriangleEstimate.colorful(given(colours, "--colours"));
      case WEDGES -> TriangleEstimate.wedges(given(samples, "--samples"));
      case HYBRID -> TriangleEstimate.hybrid(given(keep, "--keep"), given(samples, "--samples"));
    };
  }

  private <T> T given(@Nullable T value, String option) {
    checkArgument(value != null, "--method %s needs %s too", method, option);
    return Objects.requireNonNull(value);
  }
}
