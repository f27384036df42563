package org.graphmine.engine.block.csr;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.List;
import org.graphmine.engine.parallel.Chunks;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.sparse.CountingSort;
import org.graphmine.formats.sparse.SparseRows;

/**
 * A counting sort of batches of edges into rows. An entry of a row is the slot of the edge's other
 * end, with the tag of this end.
 *
 * <p>The batches are cut into a few stripes, each with counters of its own, so that threads need no
 * locks and every row keeps the order of the input. Indices are first replaced by slots, which fall
 * with the degree, so that the busiest counters lie together in the cache.
 */
final class RowSorter {
  /** Rows with their duplicates. The values are parallel to the entries, or empty. */
  record Sorted(SparseRows rows, double[] values) {}

  private final EdgeBatch[] batches;
  private final int[] slotOf;
  private final int rows;

  RowSorter(EdgeBatch[] batches, int[] slotOf, int rows) {
    this.batches = batches;
    this.slotOf = slotOf;
    this.rows = rows;
  }

  /** Sorts some consecutive batches, and releases them. */
  Sorted sort(int from, int to, boolean hasValues, ThreadPool threads) {
    long edges = EdgeBatch.edgesIn(Arrays.copyOfRange(batches, from, to));
    Chunks chunks = threads.stripes(to - from, edges, rows);
    List<Stripe> stripes = chunks.map((first, last) -> new Stripe(from + first, from + last));
    if (stripes.stream().mapToLong(stripe -> stripe.entries).sum() > UnsortedEdges.MAX_ENTRIES) {
      throw UnsortedEdges.tooLargeForOneBlock();
    }
    SparseRows sorted =
        CountingSort.allocateShared(stripes.stream().map(stripe -> stripe.sort).toList());
    double[] values = hasValues ? new double[sorted.entries().length] : DoubleArrays.EMPTY_ARRAY;
    threads.run(stripes.size(), stripe -> stripes.get(stripe).fill(values));
    return new Sorted(sorted, values);
  }

  /** Each loop misses the cache in only one place, so that the misses overlap. */
  private final class Stripe {
    private final int from;
    private final int to;
    private final CountingSort sort = new CountingSort(rows);
    private final int[] ends = new int[EdgeBatch.MAX_ENDS];

    /** The positions of the ends that go into a row. */
    private final int[] tagged = new int[EdgeBatch.MAX_ENDS];

    private long entries;

    /** Counts the entries of each row. */
    Stripe(int from, int to) {
      this.from = from;
      this.to = to;
      for (int number = from; number < to; number++) {
        EdgeBatch batch = batches[number];
        batch.copyTo(ends);
        replaceIndicesBySlots(batch.ends());
        batch.copyFrom(ends);
        countRows(findTagged(batch.ends()));
      }
    }

    private void replaceIndicesBySlots(int length) {
      for (int at = 0; at < length; at++) {
        ends[at] = EdgeEnd.of(slotOf[EdgeEnd.indexOf(ends[at])], EdgeEnd.tagOf(ends[at]));
      }
    }

    private int findTagged(int length) {
      int count = 0;
      for (int at = 0; at < length; at++) {
        tagged[count] = at;
        count += -EdgeEnd.tagOf(ends[at]) >>> 31;
      }
      return count;
    }

    private void countRows(int count) {
      for (int i = 0; i < count; i++) {
        sort.count(EdgeEnd.indexOf(ends[tagged[i]]));
      }
      entries += count;
    }

    void fill(double[] values) {
      for (int number = from; number < to; number++) {
        EdgeBatch batch = batches[number];
        batches[number] = null;
        batch.copyTo(ends);
        int count = findTagged(batch.ends());
        if (values.length == 0) {
          place(count);
        } else {
          for (int i = 0; i < count; i++) {
            values[placeEnd(tagged[i])] = batch.values()[tagged[i] / 2];
          }
        }
      }
    }

    private void place(int count) {
      for (int i = 0; i < count; i++) {
        placeEnd(tagged[i]);
      }
    }

    private int placeEnd(int at) {
      int entry = EdgeEnd.of(EdgeEnd.indexOf(ends[at ^ 1]), EdgeEnd.tagOf(ends[at]));
      return sort.place(EdgeEnd.indexOf(ends[at]), entry);
    }
  }
}
