package org.graphmine.engine.aggregate;

import java.util.Arrays;

/** A row of whole numbers that is summed place by place, such as the loads of the parts. */
public record Sums(long[] values) implements Mergeable<Sums> {
  /** A row of zeros, except for one place. */
  public static Sums single(int length, int place, long value) {
    long[] values = new long[length];
    values[place] = value;
    return new Sums(values);
  }

  @Override
  public Sums merge(Sums other) {
    long[] sums = new long[values.length];
    Arrays.setAll(sums, place -> values[place] + other.values[place]);
    return new Sums(sums);
  }
}
