package org.graphmine.formats.generate;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The random choices that several models make. */
final class Draws {
  private static final int MAX_VERTICES = 1 << 30;

  private Draws() {}

  static void checkVertices(int vertices) {
    checkArgument(
        vertices >= 2 && vertices <= MAX_VERTICES,
        "the number of vertices must be from 2 to %s",
        MAX_VERTICES);
  }

  /** The numbers below {@code size} in random order, so that ids give nothing away. */
  static int[] permutation(int size, SplittableRandom random) {
    return IntArrays.shuffle(IntStream.range(0, size).toArray(), new Random(random.nextLong()));
  }

  /**
   * The first success from {@code from} on, among trials of one chance, or {@code end} if there is
   * none before it. It takes one draw however far that is (Batagelj and Brandes, 2005).
   */
  static int nextSuccess(int from, int end, double chance, SplittableRandom random) {
    if (chance <= 0) {
      return end;
    }
    double failures = chance >= 1 ? 0 : Math.log1p(-random.nextDouble()) / Math.log1p(-chance);
    return failures >= end - from ? end : from + (int) failures;
  }
}
