package org.graphmine.engine.aggregate;

import java.util.Arrays;

/** An array of integers that is summed element by element, such as the loads of the parts. */
public record Sums(long[] values) implements Mergeable<Sums> {
  /** An array of zeros, except at one index. */
  public static Sums single(int length, int index, long value) {
    long[] values = new long[length];
    values[index] = value;
    return new Sums(values);
  }

  @Override
  public Sums merge(Sums other) {
    long[] sums = new long[values.length];
    Arrays.setAll(sums, index -> values[index] + other.values[index]);
    return new Sums(sums);
  }
}
