package org.graphmine.formats.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import org.graphmine.formats.VertexId;

/**
 * Decodes and validates the bytes of vertex ids.
 *
 * <p>If the file's encoding is unknown, an id that is not valid UTF-8 is read as Windows-1252. This
 * is decided for each id, since the first such id may be anywhere. A file with both encodings is
 * refused, because two different byte sequences could decode to the same name.
 */
public final class IdDecoder {
  public static final int MAX_BYTES = 64 << 10;

  private final boolean allowsWindows1252;
  private boolean sawUtf8;
  private boolean sawWindows1252;

  public IdDecoder(TextEncoding encoding) {
    allowsWindows1252 = encoding.isUnknown();
  }

  public boolean sawUtf8() {
    return sawUtf8;
  }

  public boolean sawWindows1252() {
    return sawWindows1252;
  }

  /** Decodes bytes without validation, for detection or for a message. */
  public static String text(byte[] bytes, int from, int to) {
    boolean utf8 = Utf8.isWellFormed(bytes, from, to - from);
    return new String(bytes, from, to - from, utf8 ? UTF_8 : Charset.forName("windows-1252"));
  }

  public void set(VertexId into, byte[] bytes, int from, int to) {
    checkLength(to - from);
    // Negative if any byte is zero, or not ASCII.
    int nonAscii = 0;
    for (int i = from; i < to; i++) {
      nonAscii |= bytes[i] | (bytes[i] - 1);
    }
    if (nonAscii >= 0) {
      into.set(bytes, from, to);
    } else {
      setNonAscii(into, bytes, from, to);
    }
  }

  /** Sets an id from text that a library has decoded. */
  public static void setDecoded(VertexId into, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    checkLength(bytes.length);
    into.set(bytes, 0, bytes.length);
  }

  private static void checkLength(int bytes) {
    if (bytes > MAX_BYTES) {
      throw new MalformedLineException(
          "an id is longer than " + (MAX_BYTES >> 10) + " KiB. Is this a graph file?");
    }
  }

  private void setNonAscii(VertexId into, byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (bytes[i] == 0) {
        throw new MalformedLineException("this is binary data. Give the graph as text.");
      }
    }
    if (Utf8.isWellFormed(bytes, from, to - from)) {
      sawUtf8 = true;
      into.set(bytes, from, to);
    } else {
      String name = text(bytes, from, to);
      if (!allowsWindows1252 || name.indexOf('\ufffd') >= 0) {
        throw new MalformedLineException(
            "an id is not valid UTF-8. Name the file's --encoding, or save it as UTF-8.");
      }
      sawWindows1252 = true;
      into.set(VertexId.of(name));
    }
    if (sawUtf8 && sawWindows1252) {
      throw MalformedLineException.fatal(
          "some names up to here are UTF-8 and some are not. Name the file's --encoding, or save it"
              + " as UTF-8.");
    }
  }
}
