package org.graphmine.tumours.unmix;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.OptionalInt;

/**
 * How samples are unmixed. Start from {@link #DEFAULT}.
 *
 * @param components the number of states; if empty, the largest gap in the eigenvalues decides
 * @param softness roughly the largest share of samples that is left outside each face
 */
public record UnmixOptions(Values values, OptionalInt components, double softness) {
  public static final int MAX_COMPONENTS = 10;
  public static final UnmixOptions DEFAULT =
      new UnmixOptions(Values.LOG2, OptionalInt.empty(), 0.1);

  /** What the input holds. States mix linearly, so logarithms are undone. */
  public enum Values {
    LOG2,
    LOG10,
    LINEAR;

    /** The largest size of a value. A larger logarithm is most likely an intensity. */
    double limit() {
      // Sums of squares of linear values must not overflow.
      return this == LINEAR ? 1e100 : 30;
    }

    double toLinear(double value) {
      return this == LINEAR ? value : Math.pow(this == LOG2 ? 2 : 10, value);
    }
  }

  public UnmixOptions {
    int count = components.orElse(2);
    checkArgument(
        count >= 2 && count <= MAX_COMPONENTS,
        "components must be from 2 to %s, not %s",
        MAX_COMPONENTS,
        count);
    checkArgument(
        softness >= 0 && softness <= 0.5, "softness must be from 0 to 0.5, not %s", softness);
  }

  public UnmixOptions withValues(Values values) {
    return new UnmixOptions(values, components, softness);
  }

  public UnmixOptions withComponents(int components) {
    return new UnmixOptions(values, OptionalInt.of(components), softness);
  }

  public UnmixOptions withSoftness(double softness) {
    return new UnmixOptions(values, components, softness);
  }
}
