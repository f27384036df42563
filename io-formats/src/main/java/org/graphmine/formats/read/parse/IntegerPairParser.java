package org.graphmine.formats.read.parse;

import org.graphmine.formats.read.text.LineReader;

/**
 * Reads a run of the commonest lines straight from the buffer of a {@link LineReader}: two plain
 * integers of up to eight digits, with one separator between them. It stops before any other line,
 * and leaves that to the parser that knows all the rules.
 */
public final class IntegerPairParser {
  /** Two ids, their separator and CRLF. */
  private static final int MAX_LINE_BYTES = 2 * Long.BYTES + 3;

  private final LineReader lines;
  private final byte separator;
  private final byte otherSeparator;

  /** A space and a tab stand for each other. */
  public IntegerPairParser(LineReader lines, char separator) {
    boolean whitespace = RowSplitter.isSpaceOrTab((byte) separator);
    this.lines = lines;
    this.separator = (byte) (whitespace ? ' ' : separator);
    this.otherSeparator = (byte) (whitespace ? '\t' : separator);
  }

  /** Fills the front of an array of even length with the ids, and returns their number. */
  public int read(int[] ids) {
    byte[] bytes = lines.bytes();
    int limit = lines.bufferedUntil(MAX_LINE_BYTES);
    int at = lines.nextStart();
    int count = 0;
    while (at < limit && count < ids.length) {
      long source = IntegerIdParser.digitsAt(bytes, at);
      int sourceLength = IntegerIdParser.leadingDigits(source);
      int middle = at + sourceLength;
      long target = IntegerIdParser.digitsAt(bytes, middle + 1);
      int targetLength = IntegerIdParser.leadingDigits(target);
      int end = middle + 1 + targetLength;
      if (bytes[end] == '\r') {
        end++;
      }
      if (bytes[end] != '\n'
          || (bytes[middle] != separator && bytes[middle] != otherSeparator)
          || !isPlain(source, sourceLength)
          || !isPlain(target, targetLength)) {
        break;
      }
      ids[count++] = (int) IntegerIdParser.valueOf(source, sourceLength);
      ids[count++] = (int) IntegerIdParser.valueOf(target, targetLength);
      at = end + 1;
    }
    lines.skipBuffered(at, count / 2);
    return count;
  }

  private static boolean isPlain(long digits, int length) {
    return (byte) digits == 0 ? length == 1 : length > 0;
  }
}
