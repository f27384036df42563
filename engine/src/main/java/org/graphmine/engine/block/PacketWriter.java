package org.graphmine.engine.block;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.graphmine.engine.block.csr.EdgeBatch;
import org.graphmine.engine.block.csr.EdgeEnd;
import org.graphmine.formats.VertexId;

/** Writes a stream of any length to a block. Each packet is sent as soon as it is full. */
public final class PacketWriter {
  private static final int FIRST_BYTES = 1 << 10;
  static final int PACKET_BYTES = EdgeBatch.MAX_ENDS * Integer.BYTES;
  private static final int MAX_VARINT_BYTES = 10;

  private final int sender;
  private final Consumer<Packet> sink;
  private byte[] bytes = ByteArrays.EMPTY_ARRAY;
  private int used;
  private int sequence;
  private long names;

  PacketWriter(int sender, Consumer<Packet> sink) {
    this.sender = sender;
    this.sink = sink;
  }

  public void writeInt(int value) {
    reserve(Integer.BYTES);
    Packet.INTS.set(bytes, used, value);
    used += Integer.BYTES;
  }

  public void writeLong(long value) {
    reserve(Long.BYTES);
    Packet.LONGS.set(bytes, used, value);
    used += Long.BYTES;
  }

  public void writeDouble(double value) {
    writeLong(Double.doubleToRawLongBits(value));
  }

  /** Writes the values at some indices, as {@link #writeDouble} would one by one. */
  void writeDoubles(double[] values, int[] indices) {
    for (int next = 0; next < indices.length; ) {
      reserve(Double.BYTES);
      int count = Math.min(indices.length - next, (bytes.length - used) / Double.BYTES);
      for (int i = 0; i < count; i++) {
        long bits = Double.doubleToRawLongBits(values[indices[next + i]]);
        Packet.LONGS.set(bytes, used + i * Double.BYTES, bits);
      }
      next += count;
      used += count * Double.BYTES;
    }
  }

  /** Writes a number that is not negative, seven bits to a byte. */
  public void writeVarLong(long value) {
    reserve(MAX_VARINT_BYTES);
    long rest = value;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[used++] = (byte) (rest | 0x80);
    }
    bytes[used++] = (byte) rest;
  }

  public void writeId(VertexId id) {
    writeId(id, 0);
  }

  /** Writes an id, with a two-bit tag in the same int. */
  void writeId(VertexId id, int tag) {
    if (!id.isNumber()) {
      writeName(id.name(), 0, id.nameLength(), tag);
    } else if (fitsOneInt(id)) {
      writeInt((int) id.number() << EdgeEnd.TAG_BITS | tag);
    } else {
      writeInt(Packet.LARGE_ID << EdgeEnd.TAG_BITS | tag);
      writeLong(id.number());
    }
  }

  void writeName(byte[] name, int from, int to, int tag) {
    int length = to - from;
    reserve(Integer.BYTES + length);
    writeInt((Packet.LARGE_ID - 1 - length) << EdgeEnd.TAG_BITS | tag);
    System.arraycopy(name, from, bytes, used, length);
    used += length;
    names++;
  }

  /** How many names have been spelled out. */
  long names() {
    return names;
  }

  /** Writes two tagged ids into one packet, so that each packet of edges can be read on its own. */
  void writeEdge(VertexId first, int firstTag, VertexId second, int secondTag) {
    reserve(bytesOf(first) + bytesOf(second));
    writeId(first, firstTag);
    writeId(second, secondTag);
  }

  /** The same, followed by the edge's weight or time. */
  void writeEdge(VertexId first, int firstTag, VertexId second, int secondTag, double value) {
    reserve(bytesOf(first) + bytesOf(second) + Double.BYTES);
    writeEdge(first, firstTag, second, secondTag);
    writeDouble(value);
  }

  /** Writes edges between small ids, whose ends are tagged already. */
  void writeEdges(int[] ends, int count) {
    for (int next = 0; next < count; ) {
      reserve(2 * Integer.BYTES);
      int fitting = Math.min(count - next, (bytes.length - used) / (2 * Integer.BYTES) * 2);
      ByteBuffer.wrap(bytes, used, fitting * Integer.BYTES)
          .order(ByteOrder.LITTLE_ENDIAN)
          .asIntBuffer()
          .put(ends, next, fitting);
      next += fitting;
      used += fitting * Integer.BYTES;
    }
  }

  private static int bytesOf(VertexId id) {
    if (!id.isNumber()) {
      return Integer.BYTES + id.nameLength();
    }
    return fitsOneInt(id) ? Integer.BYTES : Integer.BYTES + Long.BYTES;
  }

  private static boolean fitsOneInt(VertexId number) {
    return number.number() >= 0 && number.number() < Packet.SMALL_ID_LIMIT;
  }

  /** Makes sure that the next bytes go into one packet. */
  void reserve(int length) {
    if (used + length > bytes.length) {
      startPacket(length);
    }
  }

  /** Packets start small, because with many blocks most streams are short. */
  private void startPacket(int length) {
    int size = Math.min(PACKET_BYTES, Math.max(FIRST_BYTES, 8 * bytes.length));
    flush();
    bytes = new byte[Math.max(size, length)];
  }

  void flush() {
    if (used > 0) {
      sink.accept(new Packet(sender, sequence++, bytes, used));
      bytes = ByteArrays.EMPTY_ARRAY;
      used = 0;
    }
  }
}
