package org.graphmine.computations.neighbourhood;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * One thread's estimates of the sketches that it has met lately. Vertices that lie close together
 * often reach the same set, and estimating a size costs far more than comparing a sketch.
 */
final class SizeCache {
  private static final int INDEX_BITS = 8;

  private final CountingSketch sketch;
  private final int words;
  private final long[] groups = new long[CountingSketch.GROUPS];

  // By entry, both null until it is used.
  private final long[][] keys = new long[1 << INDEX_BITS][];
  private final double[][] sizes = new double[1 << INDEX_BITS][];

  SizeCache(CountingSketch sketch) {
    this.sketch = sketch;
    this.words = sketch.words();
  }

  /** The {@link CountingSketch#sizes} of the sketch at an index, valid until the next call. */
  double[] sizesOf(long[] sketches, int at) {
    int entry = entryOf(sketches, at);
    if (keys[entry] == null) {
      keys[entry] = new long[words];
      sizes[entry] = new double[CountingSketch.WHOLE + 1];
    } else if (Arrays.equals(keys[entry], 0, words, sketches, at, at + words)) {
      return sizes[entry];
    }
    System.arraycopy(sketches, at, keys[entry], 0, words);
    Arrays.fill(groups, 0);
    sketch.sizes(sketches, at, groups, sizes[entry]);
    return sizes[entry];
  }

  private int entryOf(long[] sketches, int at) {
    long sum = 0;
    for (int word = at; word < at + words; word++) {
      sum += sketches[word];
    }
    return (int) (HashCommon.murmurHash3(sum) >>> (Long.SIZE - INDEX_BITS));
  }
}
