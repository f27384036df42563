package org.graphmine.formats.read.parse;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigDecimal;
import org.graphmine.formats.VertexId;

/**
 * The usual spelling of an id that is a decimal number: no plus sign, no exponent, and no zeros
 * that can be left out. All arithmetic is exact, so numbers beyond 2^53 stay apart.
 */
public final class NumericIds {
  private static final int MAX_BYTES = 200;

  private NumericIds() {}

  /** Whether the bytes are a decimal number. An exponent above 99 is more likely part of a hash. */
  public static boolean isNumber(byte[] bytes, int from, int to) {
    if (to - from > MAX_BYTES || !WeightParser.isPlain(bytes, from, to)) {
      return false;
    }
    int at = exponentMark(bytes, from, to) + 1;
    while (at < to && bytes[at] <= '0') {
      at++;
    }
    return to - at <= 2;
  }

  /** Whether a {@linkplain #isNumber number} has its usual spelling. */
  public static boolean isUsual(byte[] bytes, int from, int to) {
    int first = bytes[from] == '-' ? from + 1 : from;
    if (bytes[first] < '0' || exponentMark(bytes, from, to) < to) {
      return false;
    }
    int point = indexOfPoint(bytes, first, to);
    if (bytes[first] == '0' && point > first + 1) {
      return false;
    }
    return point < to ? bytes[to - 1] > '0' : bytes[first] != '0' || first == from;
  }

  /** The usual spelling of a {@linkplain #isNumber number}. */
  public static String usual(String number) {
    return new BigDecimal(number).stripTrailingZeros().toPlainString();
  }

  /** Gives an id its usual spelling, if it is a number. */
  public static void normalize(VertexId id) {
    byte[] name = id.name();
    int length = id.nameLength();
    if (id.isNumber() || !isNumber(name, 0, length) || isUsual(name, 0, length)) {
      return;
    }
    // Most are integers that a data frame has written as floats, which need no BigDecimal.
    int point = length - 2;
    if (point > 0 && name[point] == '.' && name[point + 1] == '0' && isUsual(name, 0, point)) {
      id.set(name, 0, point);
    } else {
      byte[] usual = usual(id.toString()).getBytes(US_ASCII);
      id.set(usual, 0, usual.length);
    }
  }

  private static int exponentMark(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] != 'e' && bytes[at] != 'E') {
      at++;
    }
    return at;
  }

  private static int indexOfPoint(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] != '.') {
      at++;
    }
    return at;
  }
}
