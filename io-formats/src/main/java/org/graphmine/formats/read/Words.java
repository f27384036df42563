package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import org.graphmine.formats.VertexId;

/** Steps through the words of a line: the stretches between spaces and tabs. */
final class Words {
  static final int MAX_ID_BYTES = 64 << 10;

  /** So many digits always fit in a long. */
  private static final int SAFE_DIGITS = 18;

  private byte[] bytes = ByteArrays.EMPTY_ARRAY;
  private int at;
  private int end;

  void reset(Lines line) {
    bytes = line.bytes();
    at = line.start();
    end = line.end();
    skipBlanks();
  }

  /** Moves to the next line that is neither blank nor a comment, if there is one. */
  boolean nextDataLine(Lines lines) throws IOException {
    do {
      if (!lines.next()) {
        return false;
      }
      reset(lines);
    } while (isBlankOrComment());
    return true;
  }

  void skipRest() {
    at = end;
  }

  boolean hasNext() {
    return at < end;
  }

  /** Whether the rest of the line is empty, or starts with a comment sign. */
  boolean isBlankOrComment() {
    return at == end || bytes[at] == '#' || bytes[at] == '%';
  }

  void nextId(VertexId into) {
    int from = at;
    int to = from;
    long value = 0;
    for (int digit; (digit = bytes[to] - '0') >= 0 && digit <= 9; to++) {
      value = value * 10 + digit;
    }
    boolean usual = to - from <= SAFE_DIGITS && (bytes[from] != '0' || to - from == 1);
    if (usual && (to == end || isBlank(bytes[to]))) {
      into.set(value);
    } else {
      to = endOfWord(to);
      setChecked(into, bytes, from, to);
    }
    at = to;
    skipBlanks();
  }

  /** Reads the id of a format that numbers its vertices from 1. */
  void nextIndex(VertexId into, long vertices) {
    nextId(into);
    if (!into.isNumber() || into.number() < 1 || into.number() > vertices) {
      throw new MalformedLine(
          "'%s' is not among the declared vertices, 1 to %d. Correct it, or the header."
              .formatted(into, vertices));
    }
  }

  double nextNumber(String what) {
    String word = nextText();
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      throw new MalformedLine(
          "%s must be a number, and is '%s'. Correct it.".formatted(what, word));
    }
  }

  String nextText() {
    int from = at;
    int to = endOfWord(from);
    at = to;
    skipBlanks();
    return new String(bytes, from, to - from, UTF_8);
  }

  /** Sets an id from bytes that may be anything. */
  static void setChecked(VertexId into, byte[] bytes, int from, int to) {
    if (to - from > MAX_ID_BYTES) {
      throw new MalformedLine(
          "an id is longer than " + (MAX_ID_BYTES >> 10) + " KiB. Is this a graph file?");
    }
    boolean ascii = true;
    for (int i = from; i < to; i++) {
      if (bytes[i] == 0) {
        throw new MalformedLine("this is binary data. Give the graph as UTF-8 text.");
      }
      ascii &= bytes[i] > 0;
    }
    if (!ascii && !Utf8.isWellFormed(bytes, from, to - from)) {
      throw new MalformedLine("an id is not valid UTF-8. Save the file as UTF-8.");
    }
    into.set(bytes, from, to);
  }

  private int endOfWord(int from) {
    int to = from;
    while (to < end && !isBlank(bytes[to])) {
      to++;
    }
    return to;
  }

  private void skipBlanks() {
    while (isBlank(bytes[at])) {
      at++;
    }
  }

  private static boolean isBlank(byte character) {
    return character == ' ' || character == '\t';
  }
}
