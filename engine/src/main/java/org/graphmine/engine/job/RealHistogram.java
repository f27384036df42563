package org.graphmine.engine.job;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How often positive real numbers occur, in bins that are equally wide on a logarithmic axis. */
public final class RealHistogram implements Mergeable<RealHistogram> {
  private static final long serialVersionUID = 1;

  /** A bin is a double's exponent and this many bits of its fraction: four bins to a doubling. */
  private static final int FRACTION_BITS = 2;

  private static final int SHIFT = 52 - FRACTION_BITS;

  private final long[] counts = new long[1 << (Long.SIZE - 1 - SHIFT)];

  /** Counts the values that are positive and finite. */
  public static RealHistogram of(double[] values) {
    RealHistogram bins = new RealHistogram();
    for (double value : values) {
      if (value > 0 && value < Double.MAX_VALUE / 2) {
        bins.counts[(int) (Double.doubleToRawLongBits(value) >>> SHIFT)]++;
      }
    }
    return bins;
  }

  @Override
  public RealHistogram merge(RealHistogram other) {
    Arrays.setAll(counts, bin -> counts[bin] + other.counts[bin]);
    return this;
  }

  /** The summary's form: {@code [from, below, count]} for each bin that is not empty. */
  public List<List<Number>> toSummary() {
    return IntStream.range(0, counts.length)
        .filter(bin -> counts[bin] > 0)
        .mapToObj(bin -> List.<Number>of(lowest(bin), lowest(bin + 1), counts[bin]))
        .toList();
  }

  private static double lowest(long bin) {
    return Double.longBitsToDouble(bin << SHIFT);
  }
}
