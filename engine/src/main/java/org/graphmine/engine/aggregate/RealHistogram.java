package org.graphmine.engine.aggregate;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.List;

/** How often positive real numbers occur, in bins that are equally wide on a logarithmic axis. */
public final class RealHistogram implements Mergeable<RealHistogram> {
  private static final long serialVersionUID = 1;
  private static final double BINS_PER_DOUBLING = 4;
  private static final double BIN_WIDTH = Math.log(2) / BINS_PER_DOUBLING;

  private final Long2LongOpenHashMap counts = new Long2LongOpenHashMap();

  /** Counts the values that are positive and finite. */
  public static RealHistogram of(double[] values) {
    RealHistogram bins = new RealHistogram();
    for (double value : values) {
      if (value > 0 && value < Double.MAX_VALUE / 2) {
        bins.counts.addTo((long) Math.floor(Math.log(value) / BIN_WIDTH), 1);
      }
    }
    return bins;
  }

  @Override
  public RealHistogram merge(RealHistogram other) {
    other.counts.forEach((bin, count) -> counts.addTo(bin, count));
    return this;
  }

  /** The summary's form: {@code [from, below, count]} for each bin that is not empty. */
  public List<List<Number>> toSummary() {
    return counts
        .keySet()
        .longStream()
        .sorted()
        .mapToObj(bin -> List.<Number>of(lowest(bin), lowest(bin + 1), counts.get(bin)))
        .toList();
  }

  private static double lowest(long bin) {
    return Math.pow(2, bin / BINS_PER_DOUBLING);
  }
}
