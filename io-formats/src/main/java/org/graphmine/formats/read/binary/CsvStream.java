package org.graphmine.formats.read.binary;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;

/** The rows of a {@link BinaryTable} as a stream of CSV. */
public final class CsvStream extends InputStream {
  private static final int BATCH_BYTES = 32 << 10;

  /** The rows of a table, in order. */
  public interface Rows extends Closeable {
    /** Writes the cells of the next row, if there is one. */
    boolean writeNext(CellWriter out) throws IOException;
  }

  private final Rows rows;
  private final CellWriter batch = new CellWriter();
  private int position;
  private boolean more = true;

  public CsvStream(BinaryTable table, long from, long to) throws IOException {
    this.rows = RefusedFileException.guard(() -> table.rows(from, to));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) == 1 ? one[0] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    if (position == batch.size() && more) {
      more = RefusedFileException.guard(this::writeBatch);
    }
    if (position == batch.size()) {
      return -1;
    }
    int count = Math.min(length, batch.size() - position);
    System.arraycopy(batch.bytes(), position, into, from, count);
    position += count;
    return count;
  }

  /** Returns whether more rows may follow. */
  private boolean writeBatch() throws IOException {
    batch.clear();
    position = 0;
    while (batch.size() < BATCH_BYTES) {
      if (!rows.writeNext(batch)) {
        return false;
      }
      batch.endRow();
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
