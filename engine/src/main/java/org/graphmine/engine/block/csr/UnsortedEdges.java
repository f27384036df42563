package org.graphmine.engine.block.csr;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.graphmine.engine.job.EdgeValue;
import org.graphmine.engine.parallel.Chunks;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.sparse.SparseRows;

/** A block's edges as they arrived, including duplicates, until they are sorted into rows. */
public final class UnsortedEdges implements Serializable {
  static final int MAX_ENTRIES = Integer.MAX_VALUE - 8;

  private static final long serialVersionUID = 1;

  /** From this many edges on, saving memory is worth a few full collections. */
  private static final int MANY_EDGES = 1 << 26;

  private static final int PARTS_OF_MANY = 4;
  private static final long LEAST_RECLAIMED_BYTES = 64L << 20;

  private final EdgeValue kind;
  private final EdgeBatch[] batches;
  private final int parts;

  public UnsortedEdges(EdgeValue kind, EdgeBatch[] batches) {
    this(kind, batches, isWorthSortingInParts(kind, batches) ? PARTS_OF_MANY : 1);
  }

  /** Several parts are possible only for edges without values. */
  UnsortedEdges(EdgeValue kind, EdgeBatch[] batches, int parts) {
    this.kind = kind;
    this.batches = batches;
    this.parts = parts;
    if (EdgeBatch.edgesIn(batches) > MAX_ENTRIES) {
      throw tooLargeForOneBlock();
    }
  }

  public static BadInputException tooLargeForOneBlock() {
    return new BadInputException(
        "the graph is too large for this number of blocks. Use more --workers.");
  }

  /**
   * An edge takes eight bytes here and four in each row. If it goes into only one row, sorting a
   * quarter at a time lowers the peak from twelve bytes to nine. One batch serves as a sample.
   */
  private static boolean isWorthSortingInParts(EdgeValue kind, EdgeBatch[] batches) {
    if (kind != EdgeValue.NONE || EdgeBatch.edgesIn(batches) < MANY_EDGES) {
      return false;
    }
    EdgeBatch sample = batches[batches.length / 2];
    int[] ends = new int[EdgeBatch.MAX_ENDS];
    sample.copyTo(ends);
    int tagged = 0;
    for (int end : ends) {
      tagged += EdgeEnd.tagOf(end) == EdgeEnd.NONE ? 0 : 1;
    }
    return tagged <= sample.ends() / 2;
  }

  /**
   * Sorts the edges into rows, and releases the batches.
   *
   * @param slotOf by index
   */
  public PackedRows toRows(int[] slotOf, int ownVertices, int slots, ThreadPool threads) {
    RowSorter sorter = new RowSorter(batches, slotOf, ownVertices);
    long bytes = Long.BYTES * EdgeBatch.edgesIn(batches);
    RowSorter.Sorted sorted =
        parts == 1
            ? sorter.sort(0, batches.length, kind != EdgeValue.NONE, threads)
            : new RowSorter.Sorted(sortInParts(sorter, bytes, threads), DoubleArrays.EMPTY_ARRAY);
    reclaim(bytes);
    SparseRows rows = sorted.rows();
    return new RowPacker(rows.starts(), rows.entries(), slots, kind, sorted.values()).pack(threads);
  }

  /**
   * A collector with room to spare would take new memory instead of that of the released batches.
   * It is asked to run only if they were much of the heap, so that the pause is short beside the
   * loading, even in the JVM of a large program.
   */
  private static void reclaim(long bytesOfBatches) {
    Runtime jvm = Runtime.getRuntime();
    long used = jvm.totalMemory() - jvm.freeMemory();
    if (bytesOfBatches >= Math.max(LEAST_RECLAIMED_BYTES, used / 4)) {
      System.gc();
    }
  }

  private SparseRows sortInParts(RowSorter sorter, long bytes, ThreadPool threads) {
    Chunks bounds = threads.evenly(batches.length, parts);
    List<SparseRows> sorted = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      sorted.add(sorter.sort(bounds.start(part), bounds.start(part + 1), false, threads).rows());
      reclaim(bytes);
    }
    return join(sorted, threads);
  }

  /** Each row of the result is that row of every part, one after another. */
  private static SparseRows join(List<SparseRows> parts, ThreadPool threads) {
    long total = parts.stream().mapToLong(part -> part.entries().length).sum();
    if (total > MAX_ENTRIES) {
      throw tooLargeForOneBlock();
    }
    int[] starts = new int[parts.get(0).starts().length];
    for (SparseRows part : parts) {
      for (int row = 0; row < starts.length; row++) {
        starts[row] += part.starts()[row];
      }
    }
    SparseRows joined = new SparseRows(starts, new int[(int) total]);
    threads
        .splitRows(starts, starts.length - 1)
        .forEach((from, to) -> copyRows(parts, from, to, joined));
    return joined;
  }

  private static void copyRows(List<SparseRows> parts, int from, int to, SparseRows joined) {
    int at = joined.starts()[from];
    for (int row = from; row < to; row++) {
      for (SparseRows part : parts) {
        int length = part.starts()[row + 1] - part.starts()[row];
        System.arraycopy(part.entries(), part.starts()[row], joined.entries(), at, length);
        at += length;
      }
    }
  }
}
