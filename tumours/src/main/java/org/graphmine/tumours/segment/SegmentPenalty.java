package org.graphmine.tumours.segment;

import java.util.Locale;
import java.util.OptionalDouble;

/** The cost C of one more segment. The higher it is, the fewer segments there are. */
public final class SegmentPenalty {
  /** 4σ² ln N, for a sample with noise σ and N probes. */
  public static final SegmentPenalty AUTO = new SegmentPenalty("auto", OptionalDouble.empty());

  /** σ² times the chromosome's probes, which leaves changes of about an arm's size. */
  public static final SegmentPenalty BROAD = new SegmentPenalty("broad", OptionalDouble.empty());

  private static final String RANGE = "penalty must be auto, broad or a number above 0, not ";

  private final String text;
  private final OptionalDouble fixed;

  private SegmentPenalty(String text, OptionalDouble fixed) {
    this.text = text;
    this.fixed = fixed;
  }

  /** The same cost for every sample and chromosome. */
  public static SegmentPenalty of(double cost) {
    if (!(cost > 0 && Double.isFinite(cost))) {
      throw new IllegalArgumentException(RANGE + cost);
    }
    return new SegmentPenalty(Double.toString(cost), OptionalDouble.of(cost));
  }

  /** Reads {@code auto}, {@code broad} or a number. */
  public static SegmentPenalty parse(String text) {
    try {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "auto" -> AUTO;
        case "broad" -> BROAD;
        default -> of(Double.parseDouble(text));
      };
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(RANGE + text, e);
    }
  }

  boolean isFixed() {
    return fixed.isPresent();
  }

  /** Empty if the cost differs between the sample's chromosomes. */
  OptionalDouble forSample(double noise, int probes) {
    return equals(AUTO)
        ? OptionalDouble.of(4 * noise * noise * Math.log(Math.max(probes, 2)))
        : fixed;
  }

  double forChromosome(double noise, int sampleProbes, int chromosomeProbes) {
    return forSample(noise, sampleProbes).orElse(noise * noise * chromosomeProbes);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SegmentPenalty penalty && text.equals(penalty.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** The text that {@link #parse} reads. */
  @Override
  public String toString() {
    return text;
  }
}
