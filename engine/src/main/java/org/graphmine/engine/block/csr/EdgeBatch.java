package org.graphmine.engine.block.csr;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * The edges of one packet, as pairs of {@link EdgeEnd}s. The pairs are kept in the packet's own
 * array, so that a block's edges stay in the memory in which they arrived.
 *
 * @param ends twice the number of edges
 * @param values each edge's weight or time; empty if edges have none
 */
public record EdgeBatch(byte[] bytes, int ends, double[] values) implements Serializable {
  /** No packet holds more ends: it grows beyond the usual size only for a single long edge. */
  public static final int MAX_ENDS = 1 << 14;

  static long edgesIn(EdgeBatch[] batches) {
    return Arrays.stream(batches).mapToLong(EdgeBatch::ends).sum() / 2;
  }

  /** Copies the ends to the front of an array, in which loops over them run faster. */
  public void copyTo(int[] target) {
    asInts().get(target, 0, ends);
  }

  public void copyFrom(int[] source) {
    asInts().put(source, 0, ends);
  }

  private IntBuffer asInts() {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
  }
}
