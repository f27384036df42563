package org.graphmine.formats.read.wholefile;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.InputStream;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.text.IdDecoder;

/** Reads UTF-8 text byte by byte, counts its lines, and collects the text of one token. */
final class ByteScanner {
  static final int END = -1;

  private final InputStream in;
  private final IdDecoder idDecoder;
  private final byte[] buffer = new byte[1 << 16];

  /** One byte longer than an id may be. The rest of a longer token is dropped. */
  private final byte[] token = new byte[IdDecoder.MAX_BYTES + 1];

  private final VertexId scratch = new VertexId();
  private int at;
  private int filled;
  private int length;
  private int previous;
  private long line = 1;

  ByteScanner(InputStream in, IdDecoder idDecoder) {
    this.in = in;
    this.idDecoder = idDecoder;
  }

  /** The next byte, from 0 to 255, or {@link #END}. */
  int peek() throws IOException {
    while (at == filled) {
      at = 0;
      filled = in.read(buffer);
    }
    return filled < 0 ? END : buffer[at] & 0xff;
  }

  int next() throws IOException {
    int next = peek();
    if (next != END) {
      at++;
      line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
      previous = next;
    }
    return next;
  }

  /** Moves past the next byte if it is this one. */
  boolean accept(char wanted) throws IOException {
    return peek() == wanted && next() != END;
  }

  /** Skips whitespace, and comments from a {@code #} to the end of the line. */
  void skipBlanks() throws IOException {
    for (int next = peek(); next == '#' || isBlank(next); next = peek()) {
      if (next() == '#') {
        skipLine();
      }
    }
  }

  /** DOS files may end in Ctrl-Z. */
  static boolean isBlank(int character) {
    return character == ' ' || (character >= '\t' && character <= '\r') || character == Ascii.SUB;
  }

  void skipLine() throws IOException {
    while (peek() != END && peek() != '\n' && peek() != '\r') {
      next();
    }
  }

  long line() {
    return line;
  }

  void startToken() {
    length = 0;
  }

  void append(int character) {
    if (length < token.length) {
      token[length++] = (byte) character;
    }
  }

  /** The token, not validated. */
  String text() {
    return IdDecoder.text(token, 0, length);
  }

  /** The token, which must be valid as a vertex's id. */
  String id() {
    idDecoder.set(scratch, token, 0, length);
    return scratch.toString();
  }

  /** The same, but empty if the token is too long. */
  String label() {
    return length > IdDecoder.MAX_BYTES ? "" : id();
  }
}
