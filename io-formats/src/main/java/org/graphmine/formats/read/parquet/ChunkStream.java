package org.graphmine.formats.read.parquet;

import java.io.IOException;
import java.io.InputStream;
import org.graphmine.formats.storage.Location;

/**
 * The bytes of a column chunk. All columns are read side by side, so the file is open only while a
 * buffer is filled.
 */
final class ChunkStream extends InputStream {
  private final Location file;
  private final long end;
  private final byte[] buffer;
  private long nextOffset;
  private int position;
  private int filled;

  ChunkStream(Location file, long offset, long length, int bufferBytes) {
    this.file = file;
    this.nextOffset = offset;
    this.end = offset + length;
    this.buffer = new byte[(int) Math.min(length, bufferBytes)];
  }

  long remaining() {
    return end - nextOffset + filled - position;
  }

  @Override
  public int read() throws IOException {
    return fill() ? buffer[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, filled - position);
    System.arraycopy(buffer, position, into, from, count);
    position += count;
    return count;
  }

  private boolean fill() throws IOException {
    if (position == filled && nextOffset < end) {
      try (InputStream in = file.open(nextOffset)) {
        filled = in.readNBytes(buffer, 0, (int) Math.min(buffer.length, end - nextOffset));
      }
      position = 0;
      nextOffset += filled;
    }
    return position < filled;
  }
}
