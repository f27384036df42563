package org.graphmine.formats.read;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import org.graphmine.formats.VertexId;

/**
 * Steps through the words of a line, however many it has: the stretches between blanks, or between
 * the occurrences of one separator. It knows no quotes.
 */
final class Words {
  /** So many digits always fit in a long. */
  static final int SAFE_DIGITS = 18;

  private final Ids ids;
  private final char separator;
  private byte[] bytes = ByteArrays.EMPTY_ARRAY;
  private int at;
  private int end;

  Words(Ids ids, char separator) {
    this.ids = ids;
    this.separator = separator;
  }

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
        skipRest();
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

  /** The first byte of the next word. */
  byte peek() {
    return bytes[at];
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
    boolean usual = to > from && to - from <= SAFE_DIGITS && (bytes[from] != '0' || to - from == 1);
    if (usual && (to == end || endsWord(bytes[to]))) {
      into.set(value);
    } else {
      to = endOfWord();
      if (to == from) {
        throw new MalformedLine("an id is missing. Complete the line.");
      }
      ids.set(into, bytes, from, to);
    }
    moveTo(to);
  }

  /** Reads an id that a colon follows. */
  void nextIdBeforeColon(VertexId into) {
    int to = at;
    while (to < end && bytes[to] != ':') {
      to++;
    }
    if (to == at || to == end) {
      throw new MalformedLine(
          "other lines start with a vertex and a colon, and this does not. Correct it.");
    }
    ids.set(into, bytes, at, to);
    moveTo(to + 1);
  }

  /** Reads a weight, or only checks it if weights are not used. */
  double nextWeight(Weights weights) {
    int from = at;
    int to = endOfWord();
    if (from == to) {
      throw new MalformedLine("a weight is missing. Complete the line.");
    }
    moveTo(to);
    return weights.read(bytes, from, to);
  }

  void skipWord() {
    moveTo(endOfWord());
  }

  private int endOfWord() {
    int to = at;
    while (to < end && !endsWord(bytes[to])) {
      to++;
    }
    while (to > at && bytes[to - 1] == ' ') {
      to--;
    }
    return to;
  }

  private void moveTo(int position) {
    at = position;
    skipBlanks();
  }

  private void skipBlanks() {
    while (Cells.isBlank(bytes[at]) || bytes[at] == separator) {
      at++;
    }
  }

  private boolean endsWord(byte character) {
    return character == separator || character == '\t';
  }
}
