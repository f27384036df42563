package org.graphmine.engine.block;

import java.io.Serializable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * A piece of the stream from one sender to one block. No value straddles two packets. Internal.
 *
 * @param sender a block, or during loading a split
 * @param sequence its position in the stream, since Giraph delivers in any order
 */
public record Packet(int sender, int sequence, byte[] bytes, int length) implements Serializable {
  static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** An id takes one int, with a tag in its low bits, if it is a number below this. */
  static final int SMALL_ID_LIMIT = 1 << 29;

  /** In place of a small id: a long follows. Each value below it gives the length of a name. */
  static final int LARGE_ID = -1;

  /**
   * In a stream of edges, this value stands for the first name that the stream has spelled out, the
   * value below it for the second, and so on. No name is long enough to reach it.
   */
  static final int FIRST_REFERENCE = -(1 << 22);

  static final int MAX_REFERENCES = SMALL_ID_LIMIT + FIRST_REFERENCE;
}
