package org.graphmine.engine.block;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Drops the repeats from rows of tagged slots, and lays them out as {@link Links} wants them. It
 * works in place and in linear time, by marking slots instead of sorting them.
 */
final class RowPacker {
  private final int[] entries;
  private final int[] rowFrom;
  private final int[] neighboursFrom;
  private final int[] targetsFrom;
  private final int[] sourcesTo;
  private final int[] rowTo;

  /** The directions in which each slot occurs in the current row. */
  private final byte[] directions;

  private int[] distinct = IntArrays.EMPTY_ARRAY;
  private int packed;

  RowPacker(int[] entries, int vertices, int slots) {
    this.entries = entries;
    this.rowFrom = new int[vertices];
    this.neighboursFrom = new int[vertices];
    this.targetsFrom = new int[vertices];
    this.sourcesTo = new int[vertices];
    this.rowTo = new int[vertices];
    this.directions = new byte[slots];
  }

  Links pack(int[] starts, @Nullable RowValues values) {
    for (int vertex = 0; vertex < rowFrom.length; vertex++) {
      if (values != null) {
        values.gather(entries, starts[vertex], starts[vertex + 1]);
      }
      packRow(vertex, markDistinct(starts[vertex], starts[vertex + 1]));
      if (values != null) {
        values.lay(entries, rowFrom[vertex], packed);
      }
    }
    boolean worthTrimming = packed < entries.length - entries.length / 4;
    int[] slots = worthTrimming ? Arrays.copyOf(entries, packed) : entries;
    return new Links(
        new Adjacency(rowFrom, sourcesTo, slots, values == null ? null : values.in),
        new Adjacency(targetsFrom, rowTo, slots, values == null ? null : values.out),
        new Adjacency(neighboursFrom, rowTo, slots));
  }

  private int markDistinct(int from, int to) {
    distinct = IntArrays.grow(distinct, Math.min(to - from, directions.length + 1), 0);
    int count = 0;
    for (int at = from; at < to; at++) {
      int slot = entries[at] >>> Packet.TAG_BITS;
      int before = directions[slot];
      directions[slot] = (byte) (before | (entries[at] & Packet.TAG_MASK));
      distinct[count] = slot;
      count += (before - 1) >>> 31;
    }
    return count;
  }

  private void packRow(int vertex, int count) {
    rowFrom[vertex] = packed;
    if (directions[vertex] != 0) {
      directions[vertex] = 0;
      entries[packed++] = vertex;
    }
    neighboursFrom[vertex] = packed;
    int left = move(Links.IN, count);
    targetsFrom[vertex] = packed;
    left = move(Links.BOTH, left);
    sourcesTo[vertex] = packed;
    move(Links.OUT, left);
    rowTo[vertex] = packed;
  }

  /** Moves the distinct slots of one direction to the row, and returns how many others remain. */
  private int move(int direction, int count) {
    int left = 0;
    for (int i = 0; i < count; i++) {
      int slot = distinct[i];
      if (directions[slot] == direction) {
        directions[slot] = 0;
        entries[packed++] = slot;
      } else {
        distinct[left++] = slot;
      }
    }
    return left;
  }
}
