package org.graphmine.formats;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;

/** Random ids, concentrated on the boundary cases between numbers and names. */
final class RandomIds {
  private static final int[] LETTERS = "abZ09-+.é中\uff5e😀".codePoints().toArray();

  private RandomIds() {}

  static String integer(Random random) {
    String sign = List.of("", "", "-", "+").get(random.nextInt(4));
    String padding = random.nextInt(4) == 0 ? "0".repeat(1 + random.nextInt(2)) : "";
    int bits = List.of(2, 10, 32, 63, 64, 90).get(random.nextInt(6));
    return sign + padding + new BigInteger(bits, random);
  }

  static String any(Random random) {
    if (random.nextBoolean()) {
      return integer(random);
    }
    StringBuilder name = new StringBuilder();
    for (int left = 1 + random.nextInt(12); left > 0; left--) {
      name.appendCodePoint(LETTERS[random.nextInt(LETTERS.length)]);
    }
    return name.toString();
  }
}
