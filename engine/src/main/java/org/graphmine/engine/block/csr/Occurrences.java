package org.graphmine.engine.block.csr;

import java.io.Serializable;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * How often each index occurs among the ends of some edges. Indices occur in any order, so the
 * counters that are touched for each end are single bytes, which stay in the cache.
 */
public final class Occurrences implements Serializable {
  private static final long serialVersionUID = 1;

  /** The counts of some consecutive batches: their lowest bytes, and the rest. */
  private record Stripe(byte[] low, int[] high) implements Serializable {}

  private final Stripe[] stripes;

  public Occurrences(EdgeBatch[] batches, int indices, ThreadPool threads) {
    stripes =
        threads
            .stripes(batches.length, EdgeBatch.edgesIn(batches), indices)
            .map((from, to) -> count(batches, from, to, indices))
            .toArray(Stripe[]::new);
  }

  private static Stripe count(EdgeBatch[] batches, int from, int to, int indices) {
    Stripe stripe = new Stripe(new byte[indices], new int[indices]);
    int[] ends = new int[EdgeBatch.MAX_ENDS];
    for (int batch = from; batch < to; batch++) {
      batches[batch].copyTo(ends);
      count(ends, batches[batch].ends(), stripe.low, stripe.high);
    }
    return stripe;
  }

  private static void count(int[] ends, int length, byte[] low, int[] high) {
    for (int at = 0; at < length; at++) {
      int index = EdgeEnd.indexOf(ends[at]);
      if (++low[index] == 0) {
        high[index]++;
      }
    }
  }

  /** The count of an index; 0 for one that belongs to no vertex. */
  public long of(int index) {
    long sum = 0;
    for (Stripe stripe : stripes) {
      sum += (long) stripe.high[index] << Byte.SIZE | Byte.toUnsignedInt(stripe.low[index]);
    }
    return sum;
  }
}
