package org.graphmine.formats.read.parse;

import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.text.LineReader;

/**
 * Parses an integer id from the buffer of a {@link LineReader}. Up to eight digits are read as one
 * long, so that ids of different lengths cause no branch mispredictions.
 */
public final class IntegerIdParser {
  /** A number with at most this many digits always fits in a long. */
  static final int SAFE_DIGITS = 18;

  private static final long ZEROS = '0' * LineReader.LOW_BITS;

  /** Added to a byte, this sets the high bit exactly if the byte is above 9. */
  private static final long PAST_NINE = (0x80 - 10) * LineReader.LOW_BITS;

  private IntegerIdParser() {}

  /**
   * Returns where the integer ends, or -1 unless it is a plain one: no sign, no leading zero, and
   * at most {@link #SAFE_DIGITS} digits.
   */
  public static int read(byte[] bytes, int from, VertexId into) {
    long word = digitsAt(bytes, from);
    int leading = leadingDigits(word);
    long value = valueOf(word, leading);
    int to = from + leading;
    for (int digit; (digit = bytes[to] - '0') >= 0 && digit <= 9; to++) {
      value = value * 10 + digit;
    }
    into.set(value);
    int digits = to - from;
    return digits == 1 || (digits > 1 && digits <= SAFE_DIGITS && bytes[from] != '0') ? to : -1;
  }

  /** Eight bytes, the first one lowest, in which each digit has become its value. */
  static long digitsAt(byte[] bytes, int from) {
    return (long) LineReader.LONG_VIEW.get(bytes, from) ^ ZEROS;
  }

  /** How many digits such a word starts with. */
  static int leadingDigits(long word) {
    return Long.numberOfTrailingZeros((word | (word + PAST_NINE)) & LineReader.HIGH_BITS) >>> 3;
  }

  /** Combines the first digits of a word into groups of two, of four, and then one number. */
  static long valueOf(long word, int length) {
    long digits = word << (Long.SIZE - Byte.SIZE * length);
    long pairs = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
    long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
    return (fours * 10_000 + (fours >>> 32)) & 0xffffffffL;
  }
}
