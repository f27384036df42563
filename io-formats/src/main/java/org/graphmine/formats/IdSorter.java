package org.graphmine.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** Sorts a range of the indices of an {@link IdList} by their ids. */
final class IdSorter {
  /** Below this many, comparing ids is faster than sorting their next bytes. */
  private static final int FEW = 8;

  /** Bounds the recursion where many ids share a long prefix. */
  private static final int MAX_PREFIX_BYTES = 256;

  private final IdList ids;
  private final IdOrder order;
  private final int[] indices;
  private final VertexId left = new VertexId();
  private final VertexId right = new VertexId();

  private IdSorter(IdList ids, IdOrder order, int from, int to) {
    this.ids = ids;
    this.order = order;
    this.indices = new int[to - from];
    Arrays.setAll(indices, at -> from + at);
  }

  /** For ids of any kind. */
  static int[] sort(IdList ids, IdOrder order, int from, int to) {
    IdSorter sorter = new IdSorter(ids, order, from, to);
    if (order == IdOrder.BY_CODE_POINT) {
      sorter.sortByBytes(0, to - from, 0);
    } else {
      sorter.sortByComparing(0, to - from);
    }
    return sorter.indices;
  }

  /** For numbers. Those that fill much of their range are put straight in their places. */
  static int[] sortNumbers(long[] numbers, int from, int to) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int index = from; index < to; index++) {
      least = Math.min(least, numbers[index]);
      most = Math.max(most, numbers[index]);
    }
    int[] indices = new int[to - from];
    long range = most - least;
    if (range <= 0
        || range >= Math.min(4L * indices.length, Integer.MAX_VALUE / 2)
        || !place(numbers, from, least, new int[(int) range + 1], indices)) {
      Arrays.setAll(indices, at -> from + at);
      LongArrays.radixSortIndirect(indices, numbers, 0, indices.length, false);
    }
    return indices;
  }

  /** Returns false if a number occurs twice. */
  private static boolean place(long[] numbers, int from, long least, int[] places, int[] indices) {
    for (int index = from; index < from + indices.length; index++) {
      places[(int) (numbers[index] - least)] = index + 1;
    }
    int used = 0;
    for (int at = 0; at < places.length && used < indices.length; at++) {
      indices[used] = places[at] - 1;
      used += -places[at] >>> 31;
    }
    return used == indices.length;
  }

  private void sortByComparing(int from, int to) {
    IntArrays.quickSort(
        indices, from, to, (a, b) -> order.compare(ids.get(a, left), ids.get(b, right)));
  }

  /** Sorts ids that agree in their first bytes by the next four, and then each group of equals. */
  private void sortByBytes(int from, int to, int offset) {
    if (to - from < FEW || offset >= MAX_PREFIX_BYTES) {
      sortByComparing(from, to);
      return;
    }
    long[] keys = new long[to - from];
    for (int at = from; at < to; at++) {
      keys[at - from] = (long) fourBytes(indices[at], offset) << Integer.SIZE | indices[at];
    }
    LongArrays.radixSort(keys);
    for (int at = from; at < to; at++) {
      indices[at] = (int) keys[at - from];
    }
    for (int first = 0, end = 1; first < keys.length; end++) {
      if (end == keys.length || keys[end] >> Integer.SIZE != keys[first] >> Integer.SIZE) {
        if (end - first > 1) {
          sortByBytes(from + first, from + end, offset + Integer.BYTES);
        }
        first = end;
      }
    }
  }

  /** Padded with zeros, and with the highest bit flipped, so that signed order is byte order. */
  private int fourBytes(int index, int offset) {
    VertexId id = ids.get(index, left);
    byte[] text = id.isNumber() ? id.toString().getBytes(US_ASCII) : id.name();
    int length = id.isNumber() ? text.length : id.nameLength();
    int bytes = 0;
    for (int at = offset; at < offset + Integer.BYTES; at++) {
      bytes = bytes << Byte.SIZE | (at < length ? text[at] & 0xff : 0);
    }
    return bytes ^ Integer.MIN_VALUE;
  }
}
