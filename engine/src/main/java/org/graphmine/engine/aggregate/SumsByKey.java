package org.graphmine.engine.aggregate;

import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An exact sum for each key that occurs. It is for keys such as degrees and core numbers, which are
 * from 0 to the number of vertices, and of which a graph has only O(√m) distinct ones.
 *
 * @param keys in ascending order
 * @param sums parallel to the keys, and all positive
 */
public record SumsByKey(long[] keys, long[] sums) implements Mergeable<SumsByKey> {

  /** How often each key occurs. */
  public static SumsByKey counting(long[] keys) {
    long[] sums = zerosFor(keys);
    for (long key : keys) {
      sums[(int) key]++;
    }
    return withoutZeros(sums);
  }

  /** Sums amounts, none of them negative, by the keys that are parallel to them. */
  public static SumsByKey of(long[] keys, long[] amounts) {
    long[] sums = zerosFor(keys);
    for (int at = 0; at < keys.length; at++) {
      sums[(int) keys[at]] += amounts[at];
    }
    return withoutZeros(sums);
  }

  private static long[] zerosFor(long[] keys) {
    long max = 0;
    for (long key : keys) {
      max = Math.max(max, key);
    }
    return new long[Math.toIntExact(max + 1)];
  }

  private static SumsByKey withoutZeros(long[] sumOfKey) {
    int size = 0;
    for (long sum : sumOfKey) {
      size += sum > 0 ? 1 : 0;
    }
    SumsByKey kept = new SumsByKey(new long[size], new long[size]);
    for (int key = 0, at = 0; at < size; key++) {
      if (sumOfKey[key] > 0) {
        kept.keys[at] = key;
        kept.sums[at++] = sumOfKey[key];
      }
    }
    return kept;
  }

  /** The sum for a key, which is 0 if it does not occur. */
  public long get(long key) {
    int at = Arrays.binarySearch(keys, key);
    return at < 0 ? 0 : sums[at];
  }

  @Override
  public SumsByKey merge(SumsByKey other) {
    long[] union = Arrays.stream(Longs.concat(keys, other.keys)).sorted().distinct().toArray();
    return new SumsByKey(
        union, Arrays.stream(union).map(key -> get(key) + other.get(key)).toArray());
  }

  /** The summary's form of a distribution, with a bin for each key. */
  public List<List<Long>> toSummary() {
    List<List<Long>> bins = new ArrayList<>();
    for (int at = 0; at < keys.length; at++) {
      bins.add(List.of(keys[at], keys[at], sums[at]));
    }
    return bins;
  }
}
