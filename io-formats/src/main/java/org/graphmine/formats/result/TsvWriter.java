package org.graphmine.formats.result;

import com.fasterxml.jackson.core.io.NumberOutput;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;

/**
 * Writes tab-separated rows as UTF-8. Internal.
 *
 * <p>Text is written as it is, unless it holds a tab or a line break or starts with a quote. Then
 * it goes in quotes with its own quotes doubled, which pandas, R and spreadsheets all read back.
 */
public final class TsvWriter implements Closeable {
  /** Room for a separator and the longest number. */
  private static final int CELL_ROOM = 32;

  private static final int RECENT = 256;

  private final long[] recentBits = new long[RECENT];
  private final String[] recentDigits = new String[RECENT];
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private final VertexId scratch = new VertexId();
  private int used;
  private boolean inRow;

  public TsvWriter(OutputStream out) {
    this.out = out;
  }

  public void cell(long value) throws IOException {
    beginCell();
    used = NumberOutput.outputLong(value, buffer, used);
  }

  /** Writes the fewest digits that read back as the same double. */
  public void cell(double value) throws IOException {
    beginCell();
    String digits = digitsOf(value);
    for (int i = 0; i < digits.length(); i++) {
      buffer[used++] = (byte) digits.charAt(i);
    }
  }

  /** Many vertices share a value, such as the rank without in-arcs or a clustering of one third. */
  private String digitsOf(double value) {
    long bits = Double.doubleToRawLongBits(value);
    int entry = (int) HashCommon.mix(bits) & (RECENT - 1);
    if (recentDigits[entry] == null || recentBits[entry] != bits) {
      recentBits[entry] = bits;
      recentDigits[entry] = NumberOutput.toString(value, true);
    }
    return recentDigits[entry];
  }

  public void cell(String text) throws IOException {
    cell(VertexId.of(text));
  }

  public void cell(IdList ids, int index) throws IOException {
    cell(ids.get(index, scratch));
  }

  public void cell(VertexId id) throws IOException {
    if (id.isNumber()) {
      cell(id.number());
      return;
    }
    beginCell();
    byte[] text = id.name();
    boolean quoted = needsQuotes(text, id.nameLength());
    if (quoted) {
      put('"');
    }
    for (int i = 0; i < id.nameLength(); i++) {
      put(text[i]);
      if (quoted && text[i] == '"') {
        put('"');
      }
    }
    if (quoted) {
      put('"');
    }
  }

  public void endRow() throws IOException {
    put('\n');
    inRow = false;
  }

  private static boolean needsQuotes(byte[] text, int length) {
    for (int i = 0; i < length; i++) {
      if (text[i] == '\t' || text[i] == '\n' || text[i] == '\r') {
        return true;
      }
    }
    return length > 0 && text[0] == '"';
  }

  private void beginCell() throws IOException {
    if (used + CELL_ROOM > buffer.length) {
      flush();
    }
    if (inRow) {
      buffer[used++] = '\t';
    }
    inRow = true;
  }

  private void put(int character) throws IOException {
    if (used == buffer.length) {
      flush();
    }
    buffer[used++] = (byte) character;
  }

  /** Passes on what has been written so far. */
  public void flush() throws IOException {
    out.write(buffer, 0, used);
    used = 0;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      flush();
    }
  }
}
