package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * How text is stored. All parsers read UTF-8, and anything else is turned into it on the way.
 *
 * @param charset empty where nothing marks one: the text is then UTF-8 or Windows-1252, which
 *     {@link Ids} tells apart
 * @param markBytes the length of the byte-order mark
 */
record Encoding(String charset, int markBytes) implements Serializable {
  static final Encoding UNMARKED = new Encoding("", 0);

  private static final String[][] MARKS = {
    {"\357\273\277", "UTF-8"},
    {"\377\376\0\0", "UTF-32LE"},
    {"\0\0\376\377", "UTF-32BE"},
    {"\377\376", "UTF-16LE"},
    {"\376\377", "UTF-16BE"}
  };

  /** A mark counts for more than the user's word, which may be meant for other files. */
  static Encoding of(String magic, Optional<Charset> stated) {
    for (String[] mark : MARKS) {
      if (magic.startsWith(mark[0])) {
        return new Encoding(mark[1], mark[0].length());
      }
    }
    if (stated.isPresent()) {
      return new Encoding(stated.get().name(), 0);
    }
    if (isWideAscii(magic, 1)) {
      return new Encoding("UTF-16LE", 0);
    }
    return isWideAscii(magic, 0) ? new Encoding("UTF-16BE", 0) : UNMARKED;
  }

  /** Whether most pairs of bytes are a printable character and a zero, and none is a control. */
  private static boolean isWideAscii(String magic, int zeroAt) {
    int pairs = magic.length() / 2;
    int ascii = 0;
    for (int pair = 0; pair < pairs; pair++) {
      if (magic.charAt(2 * pair + zeroAt) == 0) {
        char other = magic.charAt(2 * pair + 1 - zeroAt);
        if (other < ' ' && "\t\n\r".indexOf(other) < 0) {
          return false;
        }
        ascii++;
      }
    }
    return ascii > 1 && 2 * ascii > pairs;
  }

  boolean isUnmarked() {
    return charset.isEmpty();
  }

  boolean needsRecoding() {
    return !isUnmarked() && !charset.equals("UTF-8");
  }

  /**
   * The text after the mark. Bytes that the charset lacks are a {@link CharacterCodingException}.
   */
  InputStream toUtf8(InputStream in) throws IOException {
    in.readNBytes(markBytes);
    if (!needsRecoding()) {
      return in;
    }
    return ReaderInputStream.builder()
        .setReader(new InputStreamReader(in, Charset.forName(charset).newDecoder()))
        .setCharset(UTF_8)
        .get();
  }
}
