package org.graphmine.tumours.segment;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * How profiles are segmented. Start from {@link #DEFAULT}.
 *
 * @param threshold a segment whose mean log2 ratio is at least this far from 0 is a gain or a loss
 */
public record SegmentOptions(
    SegmentPenalty penalty, Outliers outliers, Scale scale, double threshold) {
  public static final SegmentOptions DEFAULT =
      new SegmentOptions(SegmentPenalty.AUTO, Outliers.CLIP, Scale.LOG, 0.3);

  /** What happens to a probe that lies far from both its neighbours. */
  public enum Outliers {
    /** It is moved to within 2σ of the nearer one. */
    CLIP,
    KEEP
  }

  /** Which values the segments are fitted to. */
  public enum Scale {
    /** The log2 ratios. */
    LOG,
    /** The ratios. The means are still reported as log2. */
    LINEAR
  }

  public SegmentOptions {
    checkArgument(
        threshold > 0 && Double.isFinite(threshold),
        "threshold must be a number above 0, not %s",
        threshold);
    checkArgument(
        scale == Scale.LOG || penalty.isFixed(),
        "penalty must be a number on the linear scale, such as 0.2");
  }

  public SegmentOptions withPenalty(SegmentPenalty penalty) {
    return new SegmentOptions(penalty, outliers, scale, threshold);
  }

  public SegmentOptions withOutliers(Outliers outliers) {
    return new SegmentOptions(penalty, outliers, scale, threshold);
  }

  /** Set a numeric penalty before the linear scale. */
  public SegmentOptions withScale(Scale scale) {
    return new SegmentOptions(penalty, outliers, scale, threshold);
  }

  public SegmentOptions withThreshold(double threshold) {
    return new SegmentOptions(penalty, outliers, scale, threshold);
  }
}
