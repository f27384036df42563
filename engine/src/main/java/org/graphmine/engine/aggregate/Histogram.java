package org.graphmine.engine.aggregate;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * How often each integer occurs, in a few hundred bins at most on any graph.
 *
 * <p>Values below 128 have a bin each. Above that every doubling is cut into 16 bins, so the bins
 * are about equally wide on a logarithmic axis.
 */
public final class Histogram implements Mergeable<Histogram> {
  private static final long serialVersionUID = 1;
  private static final int EXACT_BITS = 7;
  private static final int EXACT = 1 << EXACT_BITS;
  private static final int STEP_BITS = 4;
  private static final int STEPS = 1 << STEP_BITS;

  private long[] counts = LongArrays.EMPTY_ARRAY;
  private long max;

  public static Histogram of(long[] values) {
    Histogram histogram = new Histogram();
    for (long value : values) {
      histogram.add(value);
    }
    return histogram;
  }

  /** Counts a value that is not negative. */
  public void add(long value) {
    int bin = bin(value);
    counts = LongArrays.grow(counts, bin + 1);
    counts[bin]++;
    max = Math.max(max, value);
  }

  static int bin(long value) {
    if (value < EXACT) {
      return (int) value;
    }
    int doublings = Long.SIZE - 1 - Long.numberOfLeadingZeros(value);
    int step = (int) (value >> (doublings - STEP_BITS)) - STEPS;
    return EXACT + (doublings - EXACT_BITS) * STEPS + step;
  }

  static long lowest(int bin) {
    if (bin < EXACT) {
      return bin;
    }
    int doublings = (bin - EXACT) / STEPS + EXACT_BITS;
    return (long) (STEPS + (bin - EXACT) % STEPS) << (doublings - STEP_BITS);
  }

  public long max() {
    return max;
  }

  public long count() {
    return Arrays.stream(counts).sum();
  }

  @Override
  public Histogram merge(Histogram other) {
    counts = LongArrays.grow(counts, other.counts.length);
    for (int bin = 0; bin < other.counts.length; bin++) {
      counts[bin] += other.counts[bin];
    }
    max = Math.max(max, other.max);
    return this;
  }

  /** The summary's form: {@code [lowest, highest, count]} for each bin that is not empty. */
  public List<List<Long>> toSummary() {
    List<List<Long>> bins = new ArrayList<>();
    for (int bin = 0; bin < counts.length; bin++) {
      if (counts[bin] > 0) {
        bins.add(List.of(lowest(bin), lowest(bin + 1) - 1, counts[bin]));
      }
    }
    return bins;
  }
}
