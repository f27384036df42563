package org.graphmine.formats.read.parse;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Iterates over the tokens of a line, however many it has. Tokens are separated by whitespace or by
 * one separator character. Quotes have no special meaning.
 */
public final class LineTokenizer {

  private final IdDecoder idDecoder;
  private final char separator;
  private byte[] bytes = ByteArrays.EMPTY_ARRAY;
  private int at;
  private int end;

  public LineTokenizer(IdDecoder idDecoder, char separator) {
    this.idDecoder = idDecoder;
    this.separator = separator;
  }

  public void reset(LineReader line) {
    bytes = line.bytes();
    at = line.start();
    end = line.end();
    skipSeparators();
  }

  /** Moves to the next line that is neither blank nor a comment, if there is one. */
  public boolean nextDataLine(LineReader lines) throws IOException {
    do {
      if (!lines.next()) {
        skipRest();
        return false;
      }
      reset(lines);
    } while (isBlankOrComment());
    return true;
  }

  public void skipRest() {
    at = end;
  }

  public boolean hasNext() {
    return at < end;
  }

  /** The first byte of the next token. */
  public byte peek() {
    return bytes[at];
  }

  /** Whether the rest of the line is empty, or starts with # or %. */
  public boolean isBlankOrComment() {
    return at == end || bytes[at] == '#' || bytes[at] == '%';
  }

  public void nextId(VertexId into) {
    int from = at;
    int to = from;
    long value = 0;
    for (int digit; (digit = bytes[to] - '0') >= 0 && digit <= 9; to++) {
      value = value * 10 + digit;
    }
    boolean plainInteger =
        to > from
            && to - from <= IntegerIdParser.SAFE_DIGITS
            && (bytes[from] != '0' || to - from == 1);
    if (plainInteger && (to == end || endsToken(bytes[to]))) {
      into.set(value);
    } else {
      to = endOfToken();
      if (to == from) {
        throw new MalformedLineException("an id is missing. Complete the line.");
      }
      idDecoder.set(into, bytes, from, to);
    }
    moveTo(to);
  }

  /** Reads an id that is followed by a colon. */
  public void nextIdBeforeColon(VertexId into) {
    int to = at;
    while (to < end && bytes[to] != ':') {
      to++;
    }
    if (to == at || to == end) {
      throw new MalformedLineException(
          "other lines start with a vertex and a colon, and this does not. Correct it.");
    }
    idDecoder.set(into, bytes, at, to);
    moveTo(to + 1);
  }

  /** Reads a weight, or only checks it if weights are not used. */
  public double nextWeight(WeightParser weights) {
    int from = at;
    int to = endOfToken();
    if (from == to) {
      throw new MalformedLineException("a weight is missing. Complete the line.");
    }
    moveTo(to);
    return weights.read(bytes, from, to);
  }

  public void skipToken() {
    moveTo(endOfToken());
  }

  private int endOfToken() {
    int to = at;
    while (to < end && !endsToken(bytes[to])) {
      to++;
    }
    while (to > at && bytes[to - 1] == ' ') {
      to--;
    }
    return to;
  }

  private void moveTo(int position) {
    at = position;
    skipSeparators();
  }

  private void skipSeparators() {
    while (RowSplitter.isSpaceOrTab(bytes[at]) || bytes[at] == separator) {
      at++;
    }
  }

  private boolean endsToken(byte character) {
    return character == separator || character == '\t';
  }
}
