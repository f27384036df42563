package org.graphmine.formats;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A stream inside a {@link DataOutput}: pieces that follow their length, then a length of 0. */
final class Pieces {
  private Pieces() {}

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
    private int left;

    In(DataInput in) throws IOException {
      this.in = in;
      this.left = in.readInt();
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (left == 0) {
        return -1;
      }
      int count = Math.min(length, left);
      in.readFully(bytes, offset, count);
      left = count == left ? in.readInt() : left - count;
      return count;
    }

    @Override
    public void close() throws IOException {
      while (left > 0) {
        skipNBytes(left);
      }
    }
  }
}
