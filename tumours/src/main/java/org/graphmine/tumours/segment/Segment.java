package org.graphmine.tumours.segment;

import java.util.Locale;

/**
 * A run of neighbouring probes with one copy number.
 *
 * @param start the first probe's start
 * @param end the last probe's end, or its position if it has no end
 * @param mean the weighted mean after clipping, as a log2 ratio
 */
public record Segment(String chromosome, long start, long end, int probes, double mean, Call call) {
  /** Whether the mean reaches the threshold. */
  public enum Call {
    GAIN,
    LOSS,
    NEUTRAL;

    static Call of(double mean, double threshold) {
      if (Math.abs(mean) < threshold) {
        return NEUTRAL;
      }
      return mean > 0 ? GAIN : LOSS;
    }

    /** As the files spell it. */
    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
