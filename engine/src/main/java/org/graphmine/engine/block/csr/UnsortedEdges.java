package org.graphmine.engine.block.csr;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.job.EdgeValue;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.BadInputException;

/**
 * A block's edges as they arrived, including duplicates, until they are sorted into rows.
 *
 * <p>It is a counting sort. The edges are cut into a few stripes, each with counters of its own, so
 * that threads need no locks and every row keeps the order of the input.
 */
public final class UnsortedEdges implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_ENTRIES = Integer.MAX_VALUE - 8;

  /** This many ends are placed at a time, so that their counters stay in the cache meanwhile. */
  private static final int ENDS_PER_ROUND = 1024;

  /**
   * Some consecutive batches, and a table with two ints for each index. While counting, those say
   * how many of the vertex's ends go into its row, and how many do not. While filling, they are the
   * next free position in its row, and its slot. Either way an end costs one cache miss.
   */
  private record Stripe(int from, int to, int[] table) implements Serializable {}

  private final EdgeValue kind;
  private final EdgeBatch[] batches;
  private final Stripe[] stripes;

  /** Counts the edges at each of the indices. */
  public UnsortedEdges(EdgeValue kind, EdgeBatch[] batches, int indices, ThreadPool threads) {
    this.kind = kind;
    this.batches = batches;
    long edges = Arrays.stream(batches).mapToLong(EdgeBatch::ends).sum() / 2;
    if (edges > MAX_ENTRIES) {
      throw tooLargeForOneBlock();
    }
    this.stripes =
        threads
            .stripes(batches.length, edges, indices)
            .map((from, to) -> count(new Stripe(from, to, new int[2 * indices])))
            .toArray(Stripe[]::new);
  }

  public static BadInputException tooLargeForOneBlock() {
    return new BadInputException(
        "the graph is too large for this number of blocks. Use more --workers.");
  }

  private Stripe count(Stripe stripe) {
    int[] ends = new int[EdgeBatch.MAX_ENDS];
    for (int batch = stripe.from; batch < stripe.to; batch++) {
      batches[batch].copyTo(ends);
      count(ends, batches[batch].ends(), stripe.table);
    }
    return stripe;
  }

  private static void count(int[] ends, int length, int[] table) {
    for (int at = 0; at < length; at++) {
      table[2 * EdgeEnd.indexOf(ends[at]) + 1 - goesIntoRow(ends[at])]++;
    }
  }

  /** 1 if the end has a tag, and otherwise 0, without a branch. */
  private static int goesIntoRow(int end) {
    return -EdgeEnd.tagOf(end) >>> 31;
  }

  /** How often an index occurs among the ends; 0 for one that belongs to no vertex. */
  public long occurrences(int index) {
    long sum = 0;
    for (Stripe stripe : stripes) {
      sum += (long) stripe.table[2 * index] + stripe.table[2 * index + 1];
    }
    return sum;
  }

  /**
   * Sorts the edges into rows, and releases the batches.
   *
   * @param slotOf by index; it may be longer than the indices that were counted
   */
  public PackedRows toRows(int[] slotOf, int ownVertices, int slots, ThreadPool threads) {
    int[] starts = rowStarts(slotOf, ownVertices);
    threads.split(indices()).forEach((from, to) -> setCursors(from, to, slotOf, starts));
    int[] entries = new int[starts[ownVertices]];
    double[] values =
        kind == EdgeValue.NONE ? DoubleArrays.EMPTY_ARRAY : new double[entries.length];
    threads.run(stripes.length, stripe -> new Filler(entries, values).fill(stripes[stripe]));
    Arrays.fill(stripes, null);
    return new RowPacker(starts, entries, slots, kind, values).pack(threads);
  }

  private int indices() {
    return stripes[0].table.length / 2;
  }

  private int[] rowStarts(int[] slotOf, int ownVertices) {
    int[] starts = new int[ownVertices + 1];
    long entries = 0;
    for (Stripe stripe : stripes) {
      for (int index = 0; index < indices(); index++) {
        int length = stripe.table[2 * index];
        if (length > 0) {
          starts[slotOf[index] + 1] += length;
          entries += length;
        }
      }
    }
    if (entries > MAX_ENTRIES) {
      throw tooLargeForOneBlock();
    }
    for (int vertex = 0; vertex < ownVertices; vertex++) {
      starts[vertex + 1] += starts[vertex];
    }
    return starts;
  }

  private void setCursors(int from, int to, int[] slotOf, int[] starts) {
    for (int index = from; index < to; index++) {
      // A ghost has no row, and its cursor is never used.
      int cursor = starts[Math.min(slotOf[index], starts.length - 1)];
      for (Stripe stripe : stripes) {
        int length = stripe.table[2 * index];
        stripe.table[2 * index] = cursor;
        stripe.table[2 * index + 1] = slotOf[index];
        cursor += length;
      }
    }
  }

  /** Fills in one stripe. Each loop misses the cache in only one place, so that misses overlap. */
  private final class Filler {
    private final int[] entries;
    private final double[] values;
    private final int[] ends = new int[EdgeBatch.MAX_ENDS];
    private final int[] slots = new int[ENDS_PER_ROUND];

    // For each end of a round that goes into a row: its position in the round, and in the entries.
    private final int[] chosen = new int[ENDS_PER_ROUND];
    private final int[] positions = new int[ENDS_PER_ROUND];

    Filler(int[] entries, double[] values) {
      this.entries = entries;
      this.values = values;
    }

    void fill(Stripe stripe) {
      for (int number = stripe.from; number < stripe.to; number++) {
        EdgeBatch batch = batches[number];
        batches[number] = null;
        batch.copyTo(ends);
        for (int first = 0; first < batch.ends(); first += ENDS_PER_ROUND) {
          int length = Math.min(ENDS_PER_ROUND, batch.ends() - first);
          findSlots(first, length, stripe.table);
          int count = findPositions(first, length, stripe.table);
          writeEntries(first, count);
          for (int i = 0; i < count && values.length > 0; i++) {
            values[positions[i]] = batch.values()[(first + chosen[i]) / 2];
          }
        }
      }
    }

    private void findSlots(int first, int length, int[] table) {
      for (int at = 0; at < length; at++) {
        slots[at] = table[2 * EdgeEnd.indexOf(ends[first + at]) + 1];
      }
    }

    private int findPositions(int first, int length, int[] table) {
      int count = 0;
      for (int at = 0; at < length; at++) {
        chosen[count] = at;
        count += goesIntoRow(ends[first + at]);
      }
      for (int i = 0; i < count; i++) {
        positions[i] = table[2 * EdgeEnd.indexOf(ends[first + chosen[i]])]++;
      }
      return count;
    }

    /** An entry is the slot of the edge's other end, with this end's tag. */
    private void writeEntries(int first, int count) {
      for (int i = 0; i < count; i++) {
        int at = chosen[i];
        entries[positions[i]] = EdgeEnd.of(slots[at ^ 1], EdgeEnd.tagOf(ends[first + at]));
      }
    }
  }
}
