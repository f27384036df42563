package org.graphmine.formats.read.text;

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
 * The character encoding of a file. All parsers read UTF-8, so other encodings are converted while
 * reading.
 *
 * @param charset empty if unknown: the text is then UTF-8 or Windows-1252, which {@link IdDecoder}
 *     decides for each id
 * @param bomBytes the length of the byte-order mark
 */
public record TextEncoding(String charset, int bomBytes) implements Serializable {
  public static final TextEncoding UNKNOWN = new TextEncoding("", 0);

  private static final String[][] BYTE_ORDER_MARKS = {
    {"\357\273\277", "UTF-8"},
    {"\377\376\0\0", "UTF-32LE"},
    {"\0\0\376\377", "UTF-32BE"},
    {"\377\376", "UTF-16LE"},
    {"\376\377", "UTF-16BE"}
  };

  /**
   * Detects the encoding. A byte-order mark overrides the option, which may be meant for other
   * files.
   */
  static TextEncoding of(String magic, Optional<Charset> fromOption) {
    for (String[] mark : BYTE_ORDER_MARKS) {
      if (magic.startsWith(mark[0])) {
        return new TextEncoding(mark[1], mark[0].length());
      }
    }
    if (fromOption.isPresent()) {
      return new TextEncoding(fromOption.get().name(), 0);
    }
    if (isAsciiInUtf16(magic, 1)) {
      return new TextEncoding("UTF-16LE", 0);
    }
    return isAsciiInUtf16(magic, 0) ? new TextEncoding("UTF-16BE", 0) : UNKNOWN;
  }

  /**
   * Whether the bytes look like ASCII in UTF-16: most pairs are a printable character and a zero,
   * and none is a control character.
   */
  private static boolean isAsciiInUtf16(String magic, int zeroAt) {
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

  public boolean isUnknown() {
    return charset.isEmpty();
  }

  boolean needsConversion() {
    return !isUnknown() && !charset.equals("UTF-8");
  }

  /**
   * The text after the byte-order mark, as UTF-8. Invalid bytes cause a {@link
   * CharacterCodingException}.
   */
  @SuppressWarnings("deprecation") // The Commons IO of Hadoop 3.3 lacks the builder.
  InputStream toUtf8(InputStream in) throws IOException {
    in.readNBytes(bomBytes);
    if (!needsConversion()) {
      return in;
    }
    return new ReaderInputStream(
        new InputStreamReader(in, Charset.forName(charset).newDecoder()), UTF_8);
  }
}
