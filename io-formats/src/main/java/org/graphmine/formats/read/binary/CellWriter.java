package org.graphmine.formats.read.binary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Writes rows of cells as CSV in UTF-8. Text is always quoted, so any name survives. */
public final class CellWriter {
  public static final char SEPARATOR = ',';
  public static final int MAX_COLUMNS = 1 << 14;
  public static final SizeLimit ROW =
      new SizeLimit("a row", 4 << 20, 1, "Export only the columns of the graph.");

  /** One more than an id may have, so that a cell cut to this length is refused as an id. */
  private static final int MAX_CELL_BYTES = (64 << 10) + 1;

  private static final int MAX_LONG_DIGITS = 19;

  private byte[] bytes = new byte[1 << 12];
  private int size;
  private int rowStart;

  CellWriter() {}

  /** A whole number without a fraction, so that the id 1001 is the same in any type of column. */
  public static String format(double value) {
    return isWhole(value) ? Long.toString((long) value) : Double.toString(value);
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p63;
  }

  public void empty() throws RefusedFileException {
    reserve(0);
    bytes[size++] = SEPARATOR;
  }

  public void integer(long value) throws RefusedFileException {
    if (value < 0) {
      unquoted(Long.toString(value));
      return;
    }
    reserve(MAX_LONG_DIGITS);
    int digits = 1;
    for (long power = 10; digits < MAX_LONG_DIGITS && value >= power; power *= 10) {
      digits++;
    }
    long rest = value;
    for (int at = size + digits - 1; at >= size; at--) {
      bytes[at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    size += digits;
    bytes[size++] = SEPARATOR;
  }

  /** NaN is an empty cell, since data frames use it for a missing value. */
  public void number(double value) throws RefusedFileException {
    if (isWhole(value)) {
      integer((long) value);
    } else {
      unquoted(Double.isNaN(value) ? "" : Double.toString(value));
    }
  }

  /** A number or a date, in ASCII. */
  public void unquoted(String value) throws RefusedFileException {
    reserve(value.length());
    for (int at = 0; at < value.length(); at++) {
      bytes[size++] = (byte) value.charAt(at);
    }
    bytes[size++] = SEPARATOR;
  }

  public void text(String value) throws RefusedFileException {
    text(value.getBytes(UTF_8));
  }

  public void text(byte[] utf8) throws RefusedFileException {
    int length = Math.min(utf8.length, MAX_CELL_BYTES);
    if (length == 0) {
      empty();
      return;
    }
    reserve(2 * length + 2);
    bytes[size++] = '"';
    for (int at = 0; at < length; at++) {
      if (utf8[at] == '"') {
        bytes[size++] = '"';
      }
      bytes[size++] = utf8[at];
    }
    bytes[size++] = '"';
    bytes[size++] = SEPARATOR;
  }

  void endRow() throws RefusedFileException {
    if (size == rowStart) {
      empty();
    }
    bytes[size - 1] = '\n';
    rowStart = size;
  }

  byte[] bytes() {
    return bytes;
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
    rowStart = 0;
  }

  /** Makes room for a cell and its separator. */
  private void reserve(int length) throws RefusedFileException {
    if (size + length >= bytes.length) {
      ROW.check(size - rowStart);
      bytes = Arrays.copyOf(bytes, Math.max(size + length + 1, size + size / 4));
    }
  }
}
