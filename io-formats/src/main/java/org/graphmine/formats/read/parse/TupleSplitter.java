package org.graphmine.formats.read.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Splits a row that is printed as a tuple: {@code (1,2)}, {@code ('a', 'b', 0.5)}, GraphX's {@code
 * Edge(1,2,3)}, PySpark's {@code Row(src=1, dst=2)}, or a pair with its value, {@code ((1,2),3)}.
 */
public final class TupleSplitter {
  /** Receives the byte range of each cell. */
  interface Cells {
    void add(int from, int to);
  }

  private final char separator;
  private final Cells cells;
  private byte[] bytes = ByteArrays.EMPTY_ARRAY;

  TupleSplitter(char separator, Cells cells) {
    this.separator = separator;
    this.cells = cells;
  }

  /** Whether a line is a single tuple. {@code (0,0) (0,1)} is not: it is two names. */
  public static boolean isTuple(String line) {
    byte[] bytes = line.getBytes(UTF_8);
    int open = afterWord(bytes, 0, bytes.length);
    int close = lastBracket(bytes, bytes.length);
    int depth = 0;
    for (int at = open; at < close && (depth > 0 || at == open); at++) {
      depth += nesting(bytes[at]);
    }
    return depth == 1 && encloses(bytes, open, close);
  }

  /** Splits a line that has no spaces around it. */
  void split(byte[] line, int from, int to) {
    bytes = line;
    int open = afterWord(bytes, from, to);
    int close = lastBracket(bytes, to);
    if (!encloses(bytes, open, close)) {
      throw new MalformedLineException(
          "other lines are in brackets, and this is not. Correct it, or add --skip-bad-lines.");
    }
    int first = afterSpaces(open + 1, close);
    int firstEnd = endOfCell(first, close);
    int second = afterSpaces(Math.min(firstEnd + 1, close), close);
    boolean firstIsNested = isNested(first, firstEnd);
    boolean secondIsNested = isNested(second, endOfCell(second, close));
    if (secondIsNested && !firstIsNested) {
      throw new MalformedLineException(
          "the second item in the brackets is itself a list. Write one edge on each line, as in"
              + " (1,2).");
    }
    if (firstIsNested && !secondIsNested && bytes[first] == '(') {
      addCells(first + 1, beforeSpaces(first, firstEnd) - 1, false);
      addCells(second, close, false);
    } else {
      addCells(first, close, open > from);
    }
  }

  private void addCells(int from, int to, boolean mayBeNamed) {
    int at = from;
    do {
      int start = afterSpaces(at, to);
      int afterName = afterWord(bytes, start, to);
      if (mayBeNamed && afterName < to && bytes[afterName] == '=') {
        start = afterName + 1;
      }
      at = endOfCell(start, to);
      int end = beforeSpaces(start, at);
      int quote = end - start >= 2 && isQuote(start) && bytes[end - 1] == bytes[start] ? 1 : 0;
      cells.add(start + quote, end - quote);
    } while (++at <= to);
  }

  /** The position of the next separator that is outside quotes and brackets, or {@code to}. */
  private int endOfCell(int from, int to) {
    int at = from;
    if (from < to && isQuote(from)) {
      int close = from + 1;
      while (close < to && bytes[close] != bytes[from]) {
        close += bytes[close] == '\\' ? 2 : 1;
      }
      at = close < to ? close : from;
    }
    for (int depth = 0; at < to && (depth > 0 || bytes[at] != separator); at++) {
      depth = Math.max(0, depth + nesting(bytes[at]));
    }
    return at;
  }

  private boolean isNested(int from, int to) {
    int open = afterWord(bytes, from, to);
    int close = beforeSpaces(from, to) - 1;
    return encloses(bytes, open, close) && (open == from || endOfCell(open + 1, close) < close);
  }

  private boolean isQuote(int at) {
    return bytes[at] == '\'' || bytes[at] == '"';
  }

  private int afterSpaces(int from, int to) {
    int at = from;
    while (at < to && bytes[at] == ' ') {
      at++;
    }
    return at;
  }

  private int beforeSpaces(int from, int to) {
    int at = to;
    while (at > from && bytes[at - 1] == ' ') {
      at--;
    }
    return at;
  }

  private static int afterWord(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] > 0 && (Character.isLetterOrDigit(bytes[at]) || bytes[at] == '_')) {
      at++;
    }
    return at;
  }

  /** A tuple that is an item of a printed list is followed by punctuation. */
  private static int lastBracket(byte[] bytes, int to) {
    return to > 0 && ",.;".indexOf(bytes[to - 1]) >= 0 ? to - 2 : to - 1;
  }

  private static boolean encloses(byte[] bytes, int open, int close) {
    return open < close && nesting(bytes[open]) > 0 && nesting(bytes[close]) < 0;
  }

  private static int nesting(byte character) {
    return switch (character) {
      case '(', '[', '{' -> 1;
      case ')', ']', '}' -> -1;
      default -> 0;
    };
  }
}
