package org.graphmine.tumours.segment;

import java.util.Arrays;
import java.util.List;
import org.graphmine.tumours.segment.ProbeTable.Chromosome;
import org.graphmine.tumours.segment.ProbeTable.SampleColumn;

/** One sample's usable probes on one chromosome, in order of position. There may be none. */
final class Profile {
  /** Turns a median absolute deviation into the standard deviation of a normal distribution. */
  private static final double MAD_TO_SIGMA = 1.4826;

  /** Keeps the penalty above 0 for a profile without noise. */
  private static final double MIN_NOISE = 0.001;

  final String chromosome;
  final int[] rows;
  final double[] values;
  final double[] weights;

  Profile(ProbeTable table, SampleColumn sample, Chromosome chromosome) {
    this.chromosome = chromosome.name();
    int[] usable = new int[chromosome.rows().length];
    int count = 0;
    for (int row : chromosome.rows()) {
      if (table.isUsable(sample, row)) {
        usable[count++] = row;
      }
    }
    rows = count == usable.length ? chromosome.rows() : Arrays.copyOf(usable, count);
    values = new double[count];
    weights = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = sample.values()[rows[i]];
      weights[i] = table.weight(rows[i]);
    }
  }

  int size() {
    return rows.length;
  }

  /**
   * The noise σ of a probe of weight 1, from the median difference between neighbours, which the
   * few true changes hardly move.
   */
  static double noise(List<Profile> profiles) {
    int pairs = profiles.stream().mapToInt(profile -> Math.max(0, profile.size() - 1)).sum();
    if (pairs == 0) {
      return MIN_NOISE;
    }
    double[] differences = new double[pairs];
    int at = 0;
    for (Profile profile : profiles) {
      for (int i = 1; i < profile.size(); i++) {
        differences[at++] = profile.scaledDifference(i);
      }
    }
    Arrays.sort(differences);
    double median = (differences[(pairs - 1) / 2] + differences[pairs / 2]) / 2;
    return Math.max(MIN_NOISE, MAD_TO_SIGMA * median);
  }

  private double scaledDifference(int i) {
    return Math.abs(values[i] - values[i - 1]) / Math.sqrt(1 / weights[i - 1] + 1 / weights[i]);
  }

  /** The values that the segments are fitted to: clipped and scaled as the options say. */
  double[] fittedValues(SegmentOptions options, double noise) {
    boolean clip = options.outliers() == SegmentOptions.Outliers.CLIP && size() >= 3;
    boolean linear = options.scale() == SegmentOptions.Scale.LINEAR;
    double[] fitted = new double[size()];
    for (int i = 0; i < fitted.length; i++) {
      double value = clip ? clipped(i, 2 * noise) : values[i];
      fitted[i] = linear ? Math.pow(2, value) : value;
    }
    return fitted;
  }

  /** A probe at either end is compared with the two nearest. */
  private double clipped(int i, double margin) {
    double before = values[i == 0 ? 2 : i - 1];
    double after = values[i == size() - 1 ? i - 2 : i + 1];
    double low = Math.min(before, after) - margin;
    double high = Math.max(before, after) + margin;
    return Math.min(Math.max(values[i], low), high);
  }
}
