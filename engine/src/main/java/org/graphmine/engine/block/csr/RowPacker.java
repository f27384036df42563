package org.graphmine.engine.block.csr;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import org.graphmine.engine.job.EdgeValue;
import org.graphmine.engine.parallel.Chunks;
import org.graphmine.engine.parallel.ThreadPool;
import org.jspecify.annotations.Nullable;

/**
 * Removes duplicates from rows of tagged slots, and orders each row as {@link PackedRows}
 * describes. It works in place and in linear time, by marking slots instead of sorting them. Each
 * chunk of rows is packed towards its own start, so unused entries may remain between chunks.
 */
final class RowPacker {
  private final int[] starts;
  private final int slots;
  private final EdgeValue kind;
  private int[] entries;

  /**
   * Parallel to the entries: all edge values before a row is packed, and its in-arcs' values after.
   */
  private double[] inValues;

  /** The values of the out-arcs. Where they cannot differ, this is the same array. */
  private double[] outValues;

  /** The least weights of the out-arcs, if the kind of value has them. */
  private double @Nullable [] leastValues;

  // By vertex, the bounds of the ranges in its row.
  private final int[] rowFrom;
  private final int[] neighboursFrom;
  private final int[] targetsFrom;
  private final int[] sourcesTo;
  private final int[] rowTo;

  /** Row v is {@code entries[starts[v], starts[v + 1])}. The values are empty if there are none. */
  RowPacker(int[] starts, int[] entries, int slots, EdgeValue kind, double[] values) {
    this.starts = starts;
    this.entries = entries;
    this.slots = slots;
    this.kind = kind;
    this.inValues = values;
    boolean directionsDiffer =
        kind != EdgeValue.NONE
            && Arrays.stream(entries).anyMatch(entry -> EdgeEnd.tagOf(entry) == EdgeEnd.OUT);
    this.outValues = directionsDiffer ? new double[values.length] : values;
    this.leastValues = kind == EdgeValue.WEIGHT_AND_LEAST ? new double[values.length] : null;
    int vertices = starts.length - 1;
    this.rowFrom = new int[vertices];
    this.neighboursFrom = new int[vertices];
    this.targetsFrom = new int[vertices];
    this.sourcesTo = new int[vertices];
    this.rowTo = new int[vertices];
  }

  PackedRows pack(ThreadPool threads) {
    Chunks chunks = threads.splitRows(starts, rowFrom.length);
    List<Packer> packers = chunks.forEach(Packer::new, Packer::packRows);
    if (packers.stream().noneMatch(Packer::foundRepeats)) {
      leastValues = null;
    }
    trimIfWorthwhile(chunks, threads);
    boolean hasValues = kind != EdgeValue.NONE;
    return new PackedRows(
        rowFrom,
        neighboursFrom,
        targetsFrom,
        sourcesTo,
        rowTo,
        entries,
        hasValues ? inValues : null,
        hasValues ? outValues : null,
        leastValues);
  }

  /** Moves the chunks together in a shorter array, if a quarter of the entries were duplicates. */
  private void trimIfWorthwhile(Chunks chunks, ThreadPool threads) {
    int[] from = new int[chunks.count()];
    int[] to = new int[chunks.count() + 1];
    for (int chunk = 0; chunk < from.length; chunk++) {
      from[chunk] = starts[chunks.start(chunk)];
      to[chunk + 1] = to[chunk] + rowTo[chunks.start(chunk + 1) - 1] - from[chunk];
    }
    int packed = to[from.length];
    if (packed >= entries.length - entries.length / 4) {
      return;
    }
    entries = moved(entries, new int[packed], from, to);
    if (kind != EdgeValue.NONE) {
      boolean shared = inValues == outValues;
      inValues = moved(inValues, new double[packed], from, to);
      outValues = shared ? inValues : moved(outValues, new double[packed], from, to);
    }
    if (leastValues != null) {
      leastValues = moved(leastValues, new double[packed], from, to);
    }
    threads.run(
        from.length,
        chunk -> shiftRows(chunks.start(chunk), chunks.start(chunk + 1), to[chunk] - from[chunk]));
  }

  private static <A> A moved(A source, A target, int[] from, int[] to) {
    for (int chunk = 0; chunk < from.length; chunk++) {
      System.arraycopy(source, from[chunk], target, to[chunk], to[chunk + 1] - to[chunk]);
    }
    return target;
  }

  private void shiftRows(int from, int to, int shift) {
    for (int[] bounds : List.of(rowFrom, neighboursFrom, targetsFrom, sourcesTo, rowTo)) {
      for (int vertex = from; vertex < to; vertex++) {
        bounds[vertex] += shift;
      }
    }
  }

  /** Packs rows on one thread, with its own scratch arrays. */
  private final class Packer {
    /** The directions in which each slot occurs in the current row. */
    private final byte[] directions = new byte[slots];

    private final @Nullable RowValues values =
        kind == EdgeValue.NONE
            ? null
            : new RowValues(kind, inValues, outValues, leastValues, slots);

    /** By direction, where the next slot goes. */
    private final int[] next = new int[EdgeEnd.BOTH + 1];

    private int[] distinct = IntArrays.EMPTY_ARRAY;
    private int packed;

    void packRows(int from, int to) {
      packed = starts[from];
      for (int vertex = from; vertex < to; vertex++) {
        int count = markDistinct(starts[vertex], starts[vertex + 1]);
        if (values != null) {
          values.mergeRow(distinct, count, entries, starts[vertex], starts[vertex + 1]);
        }
        packRow(vertex, count);
        if (values != null) {
          values.writeMerged(entries, rowFrom[vertex], packed);
        }
      }
    }

    boolean foundRepeats() {
      return values != null && values.foundRepeats();
    }

    private int markDistinct(int from, int to) {
      distinct = IntArrays.grow(distinct, Math.min(to - from, directions.length + 1), 0);
      int count = 0;
      for (int at = from; at < to; at++) {
        int slot = EdgeEnd.indexOf(entries[at]);
        int before = directions[slot];
        directions[slot] = (byte) (before | EdgeEnd.tagOf(entries[at]));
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
      int inOnly = 0;
      int bothWays = 0;
      for (int i = 0; i < count; i++) {
        int direction = directions[distinct[i]];
        inOnly += direction & ~(direction >> 1) & 1;
        bothWays += direction & (direction >> 1);
      }
      targetsFrom[vertex] = packed + inOnly;
      sourcesTo[vertex] = packed + inOnly + bothWays;
      placeByDirection(vertex, count);
      rowTo[vertex] = packed;
    }

    /** Writes the distinct slots to their ranges, and clears their marks. */
    private void placeByDirection(int vertex, int count) {
      next[EdgeEnd.IN] = neighboursFrom[vertex];
      next[EdgeEnd.BOTH] = targetsFrom[vertex];
      next[EdgeEnd.OUT] = sourcesTo[vertex];
      for (int i = 0; i < count; i++) {
        int slot = distinct[i];
        int direction = directions[slot];
        // Only a loop has lost its mark already.
        if (direction != EdgeEnd.NONE) {
          entries[next[direction]++] = slot;
          directions[slot] = EdgeEnd.NONE;
        }
      }
      packed = next[EdgeEnd.OUT];
    }
  }
}
