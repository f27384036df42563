package org.graphmine.formats.read.text;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Reads the lines of a stream, as ranges of one reused buffer. A line ends at LF, CRLF or CR.
 *
 * <p>The byte after a line is always a line break, so a parser can scan without a bounds check. The
 * buffer is padded, so that eight bytes can be read from any position up to that one.
 */
public final class LineReader implements Closeable {
  public static final int MAX_LINE_BYTES = 32 << 20;

  public static final VarHandle LONG_VIEW =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  public static final long LOW_BITS = 0x0101010101010101L;
  public static final long HIGH_BITS = 0x8080808080808080L;

  private final InputStream in;
  private final long stop;
  private byte[] buffer = new byte[(1 << 16) + Long.BYTES];
  private long bufferOffset;
  private int filled;
  private boolean endOfStream;
  private int start;
  private int end;
  private int nextStart;
  private long number;
  private boolean numbersRows;

  /**
   * Reads the lines that start before the file offset {@code stop}, from a stream positioned at
   * {@code offset}.
   */
  LineReader(InputStream in, long offset, long stop) {
    this.bufferOffset = offset;
    this.in = in;
    this.stop = stop;
    buffer[0] = '\n';
  }

  /**
   * Reads the CSV of a binary table. Its rows are numbered, and not its lines.
   *
   * @param firstRow the number of the first row
   */
  static LineReader ofRows(InputStream csv, long offset, long firstRow) {
    LineReader rows = new LineReader(csv, offset, Long.MAX_VALUE);
    rows.number = firstRow - 1;
    rows.numbersRows = true;
    return rows;
  }

  public byte[] bytes() {
    return buffer;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The number of the current line, counted from 1 at the start of the stream. */
  public long number() {
    return number;
  }

  public String text() {
    return IdDecoder.text(buffer, start, end);
  }

  /** Where in the file the next line starts. */
  public long nextOffset() {
    return bufferOffset + nextStart;
  }

  /** Where in {@link #bytes} the next line starts. */
  public int nextStart() {
    return nextStart;
  }

  /**
   * A line of at most this many bytes that starts before the returned index is whole in the buffer,
   * and is this reader's to read.
   */
  public int bufferedUntil(int lineBytes) {
    return (int) Math.min(filled - lineBytes, stop - bufferOffset);
  }

  /** Passes over some lines that the caller has parsed in the buffer, up to an index of it. */
  public void skipBuffered(int to, int lines) {
    nextStart = to;
    number += lines;
  }

  public boolean contains(char character) {
    for (int at = start; at < end; at++) {
      if (buffer[at] == character) {
        return true;
      }
    }
    return false;
  }

  /** Appends the current line, with its line break. */
  public void appendTo(ByteArrayList text) {
    text.addElements(text.size(), buffer, start, nextStart - start);
  }

  /** Skips the lines that start before an offset. */
  public void skipTo(long offset) throws IOException {
    while (nextOffset() < offset && next()) {
      // They belong to the header.
    }
  }

  public boolean next() throws IOException {
    return nextOffset() < stop && readLine();
  }

  /** Reads the next line even if it starts after the stop offset, to finish a multi-line record. */
  public boolean nextPastStop() throws IOException {
    boolean found = readLine();
    number -= found && numbersRows ? 1 : 0;
    return found;
  }

  private boolean readLine() throws IOException {
    number++;
    start = nextStart;
    end = lineBreakFrom(start);
    // One byte of look-ahead tells CR from CRLF.
    while (end + 1 >= filled && !endOfStream) {
      refill();
      end = lineBreakFrom(end);
    }
    if (start >= filled) {
      number--;
      return false;
    }
    nextStart = end + (buffer[end] == '\r' && buffer[end + 1] == '\n' ? 2 : 1);
    return true;
  }

  /** Tests eight bytes at a time. It stops at the LF that is kept after the data. */
  private int lineBreakFrom(int from) {
    if (from >= filled) {
      return filled;
    }
    for (int at = from; ; at += Long.BYTES) {
      long word = (long) LONG_VIEW.get(buffer, at);
      long breaks = zeroBytes(word ^ ('\n' * LOW_BITS)) | zeroBytes(word ^ ('\r' * LOW_BITS));
      if (breaks != 0) {
        return at + Long.numberOfTrailingZeros(breaks) / Byte.SIZE;
      }
    }
  }

  /** Sets the high bit of the lowest zero byte, and of no byte below it. */
  private static long zeroBytes(long word) {
    return (word - LOW_BITS) & ~word & HIGH_BITS;
  }

  /** Moves the current line to the front of the buffer, and reads more bytes after it. */
  private void refill() throws IOException {
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      bufferOffset += start;
      filled -= start;
      end -= start;
      start = 0;
    }
    if (filled == buffer.length - Long.BYTES) {
      if (filled >= MAX_LINE_BYTES) {
        throw MalformedLineException.fatal(
            "the line is longer than " + (MAX_LINE_BYTES >> 20) + " MiB. Is this a graph file?");
      }
      buffer = Arrays.copyOf(buffer, 2 * filled + Long.BYTES);
    }
    int count = in.read(buffer, filled, buffer.length - Long.BYTES - filled);
    endOfStream = count < 0;
    filled += Math.max(count, 0);
    buffer[filled] = '\n';
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
