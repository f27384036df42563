package org.graphmine.computations.triangles;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graphmine.engine.parallel.Chunks;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.engine.triangles.ArcCounter.ArcScanner;
import org.graphmine.engine.triangles.HubMatrix;
import org.graphmine.engine.triangles.MarkedVertices;
import org.graphmine.engine.triangles.OutLists;
import org.graphmine.formats.sparse.CountingSort;
import org.graphmine.formats.sparse.SparseRows;
import org.jspecify.annotations.Nullable;

/**
 * Finds the triangles u &lt; v &lt; w, by rank, whose middle vertex v a block owns.
 *
 * <p>The out-list of v is marked once. Then, in each list that contains v, only the <i>tail</i>
 * after v is looked up, which is a sum of C(out-degree, 2) look-ups. The middle vertices are
 * divided among the threads. Where v is a hub, so is w, and the {@link HubMatrix} counts instead.
 */
final class TriangleCounter implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BATCH = 32;

  private final OutLists own;
  private final HubMatrix hubs;
  private final long @Nullable [] hashes;
  private final AtomicLongArray triangles;
  private SampledTriangles seen = new SampledTriangles();

  /** Given the hash of every slot, it also records each triangle in {@link #seen}. */
  TriangleCounter(OutLists own, HubMatrix hubs, long @Nullable [] hashes) {
    this.hubs = hubs;
    this.own = own;
    this.hashes = hashes;
    this.triangles = new AtomicLongArray(own.size());
  }

  /** The triangles found so far through each slot. */
  long[] trianglesBySlot() {
    return IntStream.range(0, own.size()).map(own::rankOf).mapToLong(triangles::get).toArray();
  }

  SampledTriangles seen() {
    return seen;
  }

  /**
   * Counts with the lists in {@code lists[0, length)}, which are laid out as {@link OutLists}.
   *
   * @param arcs gives each thread a scanner for the same lists, or null if arcs are not counted
   */
  void count(int[] lists, int length, Supplier<@Nullable ArcScanner> arcs, ThreadPool threads) {
    if (length == 0) {
      return;
    }
    countAmongHubs(lists, length, threads);
    SparseRows tails = sortTails(lists, length, threads);
    List<TailScanner> scanners =
        threads
            .splitRows(tails.starts(), own.size())
            .forEach(() -> new TailScanner(lists, tails, arcs.get()), TailScanner::countRange);
    scanners.forEach(scanner -> seen = seen.merge(scanner.recorded));
  }

  private void countAmongHubs(int[] lists, int length, ThreadPool threads) {
    List<HubMatrix.Counter> counters =
        threads
            .split(length)
            .forEach(
                () -> hubs.new Counter(),
                (counter, from, to) -> countListsEndingIn(lists, from, to, counter));
    for (HubMatrix.Counter counter : counters) {
      for (int hub = hubs.firstHub(); hub < own.size(); hub++) {
        addTriangles(hub, counter.trianglesAt(hub));
      }
    }
  }

  private void countListsEndingIn(int[] lists, int from, int to, HubMatrix.Counter counter) {
    int firstHub = hubs.firstHub();
    for (int end = from; end < to; end++) {
      if (lists[end] < 0) {
        int first = end;
        while (first > 0 && lists[first - 1] >= firstHub) {
          first--;
        }
        if (end - first > 1) {
          addTriangles(~lists[end], counter.edgesAmong(lists, first, end));
        }
      }
    }
  }

  private void addTriangles(int rank, long count) {
    if (count > 0) {
      triangles.addAndGet(rank, count);
    }
  }

  /** For each middle vertex, the indices in {@code lists} at which its tails start. */
  private SparseRows sortTails(int[] lists, int length, ThreadPool threads) {
    Chunks stripes = threads.stripes(length, length, own.size());
    List<CountingSort> sorts = stripes.map((from, to) -> countMiddles(lists, from, to));
    SparseRows tails = CountingSort.allocateShared(sorts);
    threads.run(
        stripes.count(),
        stripe ->
            placeTails(lists, stripes.start(stripe), stripes.start(stripe + 1), sorts.get(stripe)));
    return tails;
  }

  private CountingSort countMiddles(int[] lists, int from, int to) {
    CountingSort sort = new CountingSort(own.size());
    for (int at = from; at < to; at++) {
      if (isMiddle(lists, at)) {
        sort.count(lists[at]);
      }
    }
    return sort;
  }

  private void placeTails(int[] lists, int from, int to, CountingSort sort) {
    for (int at = from; at < to; at++) {
      if (isMiddle(lists, at)) {
        sort.place(lists[at], at + 1);
      }
    }
  }

  private boolean isMiddle(int[] lists, int at) {
    return lists[at] < hubs.firstHub()
        && lists[at] >= 0
        && lists[at + 1] >= 0
        && own.start(lists[at]) != OutLists.GHOST;
  }

  /** The state of one thread. */
  private final class TailScanner {
    private final int[] lists;
    private final int[] tails;
    private final int[] starts;
    private final @Nullable ArcScanner arcs;

    private final MarkedVertices marks = new MarkedVertices(own);

    // For each tail of a batch: its first entry, the vertex whose list it is, and its hits.
    private final int[] heads = new int[BATCH];
    private final int[] sources = new int[BATCH];
    private final int[] hitCounts = new int[BATCH];

    private final SampledTriangles recorded = new SampledTriangles();

    TailScanner(int[] lists, SparseRows tails, @Nullable ArcScanner arcs) {
      this.arcs = arcs;
      this.lists = lists;
      this.tails = tails.entries();
      this.starts = tails.starts();
    }

    void countRange(int firstMiddle, int lastMiddle) {
      for (int middle = firstMiddle; middle < lastMiddle; middle++) {
        if (starts[middle] < starts[middle + 1]) {
          countAt(middle, starts[middle], starts[middle + 1]);
        }
      }
    }

    private void countAt(int middle, int from, int to) {
      int[] entries = own.entries();
      for (int at = own.start(middle); entries[at] >= 0; at++) {
        marks.mark(entries[at]);
      }
      if (arcs != null) {
        arcs.begin(middle);
      }
      for (int first = from; first < to; first += BATCH) {
        scanBatch(first, Math.min(BATCH, to - first));
      }
      long all = 0;
      for (int at = own.start(middle); entries[at] >= 0; at++) {
        int hits = marks.unmark(entries[at]);
        addTriangles(entries[at], hits);
        all += hits;
      }
      addTriangles(middle, all);
      if (arcs != null) {
        arcs.finish(middle);
      }
    }

    /** Tails are scattered. Loading their first entries in one loop overlaps the cache misses. */
    private void scanBatch(int first, int count) {
      for (int i = 0; i < count; i++) {
        heads[i] = lists[tails[first + i]];
      }
      for (int i = 0; i < count; i++) {
        scan(tails[first + i], i);
      }
      for (int i = 0; i < count; i++) {
        addTriangles(sources[i], hitCounts[i]);
      }
    }

    private void scan(int tail, int place) {
      int hits = marks.intersect(lists, tail, heads[place]);
      int end = marks.lastEnd();
      sources[place] = ~lists[end];
      hitCounts[place] = hits;
      if (hashes != null && hits > 0) {
        record(hashes, tail, end);
      }
      if (arcs != null && hits > 0) {
        arcs.scan(tail, end);
      }
    }

    private void record(long[] hashOf, int tail, int end) {
      for (int at = tail; at < end; at++) {
        if (marks.isMarked(lists[at])) {
          recorded.add(
              hashOf[own.slotOf(~lists[end])],
              hashOf[own.slotOf(lists[tail - 1])],
              hashOf[own.slotOf(lists[at])]);
        }
      }
    }
  }
}
