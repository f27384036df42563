package org.graphmine.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Comparator;

/** The order of a graph's ids: it picks the label of a component and sorts the rows of a result. */
public enum IdOrder implements Comparator<VertexId> {
  /**
   * For a graph whose ids are all integers. Two spellings of one value are ordered by code point.
   */
  BY_VALUE,
  /** For any other graph. */
  BY_CODE_POINT;

  @Override
  public int compare(VertexId left, VertexId right) {
    if (this == BY_CODE_POINT) {
      return byCodePoint(left, right);
    }
    if (left.isNumber() && right.isNumber()) {
      return Long.compare(left.number(), right.number());
    }
    int byValue = byValue(left.toString(), right.toString());
    return byValue != 0 ? byValue : byCodePoint(left, right);
  }

  /** Compares the digits as text, since parsing them takes time quadratic in their number. */
  private static int byValue(String left, String right) {
    String leftDigits = magnitude(left);
    String rightDigits = magnitude(right);
    int leftSign = sign(left, leftDigits);
    int rightSign = sign(right, rightDigits);
    if (leftSign != rightSign) {
      return Integer.compare(leftSign, rightSign);
    }
    int byLength = Integer.compare(leftDigits.length(), rightDigits.length());
    return leftSign * (byLength != 0 ? byLength : leftDigits.compareTo(rightDigits));
  }

  private static String magnitude(String integer) {
    int first = 0;
    while (first < integer.length() && integer.charAt(first) <= '0') {
      first++;
    }
    return integer.substring(first);
  }

  private static int sign(String integer, String magnitude) {
    if (magnitude.isEmpty()) {
      return 0;
    }
    return integer.startsWith("-") ? -1 : 1;
  }

  private static int byCodePoint(VertexId left, VertexId right) {
    if (!left.isNumber() && !right.isNumber()) {
      return left.compareTo(right);
    }
    return Arrays.compareUnsigned(
        left.toString().getBytes(UTF_8), right.toString().getBytes(UTF_8));
  }
}
