package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import org.graphmine.formats.VertexId;

/**
 * Makes ids of bytes that may be anything.
 *
 * <p>In unmarked text an id that is not UTF-8 is taken as Windows-1252, since the first such id may
 * lie anywhere. A file that has both kinds is refused: two spellings might meet in one name.
 */
final class Ids {
  static final int MAX_BYTES = 64 << 10;

  private final boolean mayBeLegacy;
  private boolean sawUtf8;
  private boolean sawLegacy;

  Ids(Encoding encoding) {
    mayBeLegacy = encoding.isUnmarked();
  }

  boolean sawUtf8() {
    return sawUtf8;
  }

  boolean sawLegacy() {
    return sawLegacy;
  }

  /** Text for a guess or a message. */
  static String text(byte[] bytes, int from, int to) {
    boolean utf8 = Utf8.isWellFormed(bytes, from, to - from);
    return new String(bytes, from, to - from, utf8 ? UTF_8 : Charset.forName("windows-1252"));
  }

  void set(VertexId into, byte[] bytes, int from, int to) {
    checkLength(to - from);
    // Negative if any byte is zero, or not ASCII.
    int unusual = 0;
    for (int i = from; i < to; i++) {
      unusual |= bytes[i] | (bytes[i] - 1);
    }
    if (unusual >= 0) {
      into.set(bytes, from, to);
    } else {
      setUnusual(into, bytes, from, to);
    }
  }

  /** Sets an id from text that a library has decoded. */
  static void setDecoded(VertexId into, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    checkLength(bytes.length);
    into.set(bytes, 0, bytes.length);
  }

  private static void checkLength(int bytes) {
    if (bytes > MAX_BYTES) {
      throw new MalformedLine(
          "an id is longer than " + (MAX_BYTES >> 10) + " KiB. Is this a graph file?");
    }
  }

  private void setUnusual(VertexId into, byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] == 0) {
        throw new MalformedLine("this is binary data. Give the graph as text.");
      }
    }
    if (Utf8.isWellFormed(bytes, from, to - from)) {
      sawUtf8 = true;
      into.set(bytes, from, to);
    } else {
      String name = text(bytes, from, to);
      if (!mayBeLegacy || name.indexOf('\ufffd') >= 0) {
        throw new MalformedLine(
            "an id is not valid UTF-8. Name the file's --encoding, or save it as UTF-8.");
      }
      sawLegacy = true;
      into.set(VertexId.of(name));
    }
    if (sawUtf8 && sawLegacy) {
      throw MalformedLine.fatal(
          "some names up to here are UTF-8 and some are not. Name the file's --encoding, or save it"
              + " as UTF-8.");
    }
  }
}
