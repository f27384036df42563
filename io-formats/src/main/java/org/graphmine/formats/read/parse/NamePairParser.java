package org.graphmine.formats.read.parse;

import static org.graphmine.formats.read.text.LineReader.HIGH_BITS;
import static org.graphmine.formats.read.text.LineReader.LOW_BITS;

import java.util.Arrays;
import org.graphmine.formats.read.text.LineReader;

/**
 * As {@link IntegerPairParser}, for lines of two different <i>plain</i> names. Such a name is
 * printable ASCII and starts with a letter, so it needs no decoding, and is no number, comment or
 * quoted cell. Short names with an N, such as {@code NA} and {@code null}, are not plain.
 */
public final class NamePairParser {
  /** No placeholder for a missing id, such as {@code NULL}, is longer. */
  public static final int MAX_PLACEHOLDER_BYTES = 4;

  private static final int MAX_LINE_BYTES = 512;
  private static final int LOWER_CASE = 0x20;

  private final LineReader lines;
  private final byte separator;
  private final byte otherSeparator;
  private final byte[] headerName;

  /** In each byte, the lowest character that a name may have. */
  private final long lowest;

  /** It stops before a line that starts with {@code headerName}, which may repeat the header. */
  public NamePairParser(LineReader lines, char separator, byte[] headerName) {
    boolean whitespace = separator == RowSplitter.WHITESPACE;
    this.lines = lines;
    this.separator = (byte) separator;
    this.otherSeparator = (byte) (whitespace ? '\t' : separator);
    this.headerName = headerName;
    this.lowest = (whitespace ? '!' : ' ') * LOW_BITS;
  }

  /**
   * Fills the front of an array with the start and the end of each name in {@link
   * LineReader#bytes}, and returns the number of names.
   */
  public int read(int[] bounds) {
    byte[] bytes = lines.bytes();
    int limit = lines.bufferedUntil(MAX_LINE_BYTES);
    int at = lines.nextStart();
    int used = 0;
    while (at < limit && used + 4 <= bounds.length && isLetter(bytes[at])) {
      int middle = endOfName(bytes, at);
      if (bytes[middle] != separator && bytes[middle] != otherSeparator) {
        break;
      }
      int end = endOfName(bytes, middle + 1);
      int last = bytes[end] == '\r' ? end + 1 : end;
      if (last - at >= MAX_LINE_BYTES || bytes[last] != '\n' || !isPlain(bytes, at, middle, end)) {
        break;
      }
      bounds[used++] = at;
      bounds[used++] = middle;
      bounds[used++] = middle + 1;
      bounds[used++] = end;
      at = last + 1;
    }
    lines.skipBuffered(at, used / 4);
    return used / 2;
  }

  /** Tests eight bytes at a time. It stops at the latest at the LF after the reader's data. */
  private int endOfName(byte[] bytes, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long word = (long) LineReader.LONG_VIEW.get(bytes, at);
      long withoutSeparator = word ^ (separator * LOW_BITS);
      long stops = (word | (word - lowest) | (withoutSeparator - LOW_BITS)) & HIGH_BITS;
      if (stops != 0) {
        return at + (Long.numberOfTrailingZeros(stops) >>> 3);
      }
    }
  }

  private boolean isPlain(byte[] bytes, int from, int middle, int to) {
    return isPlain(bytes, from, middle)
        && isPlain(bytes, middle + 1, to)
        && !isSame(bytes, from, middle, bytes, middle + 1, to)
        && !isSame(bytes, from, middle, headerName, 0, headerName.length);
  }

  private static boolean isPlain(byte[] bytes, int from, int to) {
    return isLetter(bytes[from])
        && bytes[to - 1] != ' '
        && (to - from > MAX_PLACEHOLDER_BYTES || (bytes[from] | LOWER_CASE) != 'n');
  }

  private static boolean isLetter(byte character) {
    int lower = character | LOWER_CASE;
    return lower >= 'a' && lower <= 'z';
  }

  /** Lengths and last bytes are tested together, since either alone is hard to predict. */
  private static boolean isSame(byte[] one, int from, int to, byte[] other, int start, int end) {
    return end > start
        && (((to - from) ^ (end - start)) | (one[to - 1] ^ other[end - 1])) == 0
        && Arrays.equals(one, from, to, other, start, end);
  }
}
