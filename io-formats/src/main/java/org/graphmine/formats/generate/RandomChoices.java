package org.graphmine.formats.generate;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The random choices that several models make. */
final class RandomChoices {
  private RandomChoices() {}

  /**
   * The numbers below {@code size} in random order, so that ids do not reveal a model's structure.
   */
  static int[] permutation(int size, SplittableRandom random) {
    return IntArrays.shuffle(IntStream.range(0, size).toArray(), new Random(random.nextLong()));
  }

  /**
   * The first success from {@code from} on, among independent trials with the same probability, or
   * {@code end} if there is none before it. It uses one random number, however many trials it skips
   * (Batagelj and Brandes, 2005).
   */
  static int nextSuccess(int from, int end, double probability, SplittableRandom random) {
    if (probability <= 0) {
      return end;
    }
    double failures =
        probability >= 1 ? 0 : Math.log1p(-random.nextDouble()) / Math.log1p(-probability);
    return failures >= end - from ? end : from + (int) failures;
  }
}
