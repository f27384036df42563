package org.graphmine.engine.block;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Queue;
import org.graphmine.engine.block.csr.EdgeEnd;
import org.graphmine.formats.VertexId;

/** Reads what a {@link PacketWriter} wrote, and releases each packet once it is read. */
public final class PacketReader {
  private final Queue<Packet> waiting = new ArrayDeque<>();

  private byte[] bytes = ByteArrays.EMPTY_ARRAY;
  private int at;
  private int limit;

  PacketReader() {}

  /** Reads a single packet, in which it can {@link #seek}. */
  PacketReader(Packet packet) {
    bytes = packet.bytes();
    limit = packet.length();
  }

  /** The offset of the next value in the current packet. */
  int position() {
    return at;
  }

  void seek(int position) {
    at = position;
  }

  void append(Packet packet) {
    waiting.add(packet);
  }

  public boolean hasNext() {
    return at < limit || !waiting.isEmpty();
  }

  public int readInt() {
    nextPacketIfExhausted();
    int value = (int) Packet.INTS.get(bytes, at);
    at += Integer.BYTES;
    return value;
  }

  public long readLong() {
    nextPacketIfExhausted();
    long value = (long) Packet.LONGS.get(bytes, at);
    at += Long.BYTES;
    return value;
  }

  public double readDouble() {
    return Double.longBitsToDouble(readLong());
  }

  /** Fills {@code into[from, to)} with the next doubles. */
  void readDoubles(double[] into, int from, int to) {
    for (int next = from; next < to; ) {
      nextPacketIfExhausted();
      int count = Math.min(to - next, (limit - at) / Double.BYTES);
      ByteBuffer.wrap(bytes, at, limit - at)
          .order(ByteOrder.LITTLE_ENDIAN)
          .asDoubleBuffer()
          .get(into, next, count);
      next += count;
      at += count * Double.BYTES;
    }
  }

  public long readVarLong() {
    nextPacketIfExhausted();
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte piece = bytes[at++];
      value |= (piece & 0x7fL) << shift;
      if (piece >= 0) {
        return value;
      }
    }
  }

  public int readVarInt() {
    return (int) readVarLong();
  }

  /** Fills {@code into} with the next id, and returns it. */
  public VertexId readId(VertexId into) {
    readTaggedId(into);
    return into;
  }

  /** Fills {@code into} with the next id, and returns its tag. */
  int readTaggedId(VertexId into) {
    int word = readInt();
    int code = word >> EdgeEnd.TAG_BITS;
    if (code >= 0) {
      into.set(code);
    } else if (code == Packet.LARGE_ID) {
      into.set(readLong());
    } else {
      int length = Packet.LARGE_ID - 1 - code;
      into.set(bytes, at, at + length);
      at += length;
    }
    return word & EdgeEnd.TAG_MASK;
  }

  private void nextPacketIfExhausted() {
    if (at == limit) {
      Packet packet = waiting.remove();

      bytes = packet.bytes();
      limit = packet.length();
      at = 0;
    }
  }
}
