package org.graphmine.computations.neighbourhood;

/** The union of sketches that are plain bits. */
final class BitwiseOr {
  private static final int STRIP = 4;

  private BitwiseOr() {}

  /** ORs the sketches of some slots into the fold, a strip at a time. Full strips are not read. */
  static void fold(long[] fold, long[] sketches, int[] slots, int count) {
    int word = 0;
    for (; word + STRIP <= fold.length; word += STRIP) {
      foldStrip(fold, word, sketches, slots, count);
    }
    for (; word < fold.length; word++) {
      for (int i = 0; i < count; i++) {
        fold[word] |= sketches[slots[i] * fold.length + word];
      }
    }
  }

  private static void foldStrip(long[] fold, int word, long[] sketches, int[] slots, int count) {
    long a = fold[word];
    long b = fold[word + 1];
    long c = fold[word + 2];
    long d = fold[word + 3];
    if ((a & b & c & d) == -1L) {
      return;
    }
    for (int i = 0; i < count; i++) {
      int at = slots[i] * fold.length + word;
      a |= sketches[at];
      b |= sketches[at + 1];
      c |= sketches[at + 2];
      d |= sketches[at + 3];
    }
    fold[word] = a;
    fold[word + 1] = b;
    fold[word + 2] = c;
    fold[word + 3] = d;
  }
}
