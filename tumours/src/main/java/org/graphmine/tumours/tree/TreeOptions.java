package org.graphmine.tumours.tree;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * How a tree is found.
 *
 * @param top how many of the most frequent events are kept
 * @param resamples how many bootstrap resamples give the support; {@code EXACT} draws none
 */
public record TreeOptions(Method method, int top, int resamples) {
  public static final int DEFAULT_TOP = 50;
  public static final int DEFAULT_RESAMPLES = 1000;
  public static final TreeOptions DEFAULTS =
      new TreeOptions(Method.BRANCHING, DEFAULT_TOP, DEFAULT_RESAMPLES);

  private static final int MAX_RESAMPLES = 1_000_000;

  /** The rule that chooses each event's parent. */
  public enum Method {
    /** The maximum-weight branching, which tolerates errors in the data. */
    BRANCHING,
    /** The rarest event that is present whenever the child is, for data without errors. */
    EXACT
  }

  public TreeOptions {
    checkArgument(top >= 1, "top must be at least 1, not %s", top);
    checkArgument(
        resamples >= 0 && resamples <= MAX_RESAMPLES,
        "bootstrap must be from 0 to %s resamples, not %s",
        MAX_RESAMPLES,
        resamples);
  }
}
