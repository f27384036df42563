package org.graphmine.formats;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Embeds a stream of unknown length in a {@link DataOutput}, as length-prefixed chunks followed by
 * a length of 0.
 */
final class ChunkedStreams {
  private ChunkedStreams() {}

  static final class Out extends OutputStream {
    private final DataOutput out;

    Out(DataOutput out) {
      this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (length > 0) {
        out.writeInt(length);
        out.write(bytes, offset, length);
      }
    }

    @Override
    public void close() throws IOException {
      out.writeInt(0);
    }
  }

  static final class In extends InputStream {
    private final DataInput in;
    private int remaining;

    In(DataInput in) throws IOException {
      this.in = in;
      this.remaining = in.readInt();
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (remaining == 0) {
        return -1;
      }
      int count = Math.min(length, remaining);
      in.readFully(bytes, offset, count);
      remaining = count == remaining ? in.readInt() : remaining - count;
      return count;
    }

    @Override
    public void close() throws IOException {
      while (remaining > 0) {
        skipNBytes(remaining);
      }
    }
  }
}
