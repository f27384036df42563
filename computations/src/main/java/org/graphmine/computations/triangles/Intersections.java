package org.graphmine.computations.triangles;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLongArray;
import org.graphmine.engine.parallel.Chunks;
import org.graphmine.engine.parallel.ThreadPool;
import org.jspecify.annotations.Nullable;

/**
 * Finds the triangles u &lt; v &lt; w, by rank, whose middle vertex v a block owns.
 *
 * <p>The out-list of v is marked once in an array. Then, in each list that holds v, only what comes
 * after v is looked up. That is a sum of C(out-degree, 2) look-ups, with no branch on the outcome.
 * The threads share the middle vertices, and each has its own array of marks.
 */
final class Intersections implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BATCH = 32;

  private final OutLists own;
  private final long @Nullable [] hashes;
  private final AtomicLongArray triangles;
  private SampledTriangles seen = new SampledTriangles();

  /** Given the hash of every slot, it also records each triangle in {@link #seen}. */
  Intersections(OutLists own, long @Nullable [] hashes) {
    this.own = own;
    this.hashes = hashes;
    this.triangles = new AtomicLongArray(own.starts.length);
  }

  /** The triangles found so far through each slot. */
  long[] trianglesBySlot() {
    return Arrays.stream(own.rankOf).mapToLong(triangles::get).toArray();
  }

  SampledTriangles seen() {
    return seen;
  }

  /** Counts with the lists in {@code lists[0, length)}, which are laid out as {@link OutLists}. */
  void count(int[] lists, int length, ThreadPool threads) {
    if (length == 0) {
      return;
    }
    int[] starts = new int[own.starts.length + 1];
    int[] tails = sortTails(lists, length, starts, threads);
    List<Scanner> scanners =
        threads
            .splitRows(starts, own.starts.length)
            .forEach(() -> new Scanner(lists, tails, starts), Scanner::countAround);
    scanners.forEach(scanner -> seen = seen.merge(scanner.recorded));
  }

  /**
   * Lists, for each middle vertex, where the lists that hold it go on after it. This is a counting
   * sort, which fills {@code starts} with where each middle vertex's tails start.
   */
  private int[] sortTails(int[] lists, int length, int[] starts, ThreadPool threads) {
    Chunks stripes = threads.stripes(length, length, own.starts.length);
    List<int[]> cursors = stripes.map((from, to) -> countMiddles(lists, from, to));
    for (int rank = 0; rank < own.starts.length; rank++) {
      int next = starts[rank];
      for (int[] ofStripe : cursors) {
        int count = ofStripe[rank];
        ofStripe[rank] = next;
        next += count;
      }
      starts[rank + 1] = next;
    }
    int[] tails = new int[starts[own.starts.length]];
    threads.run(
        stripes.count(),
        stripe ->
            placeTails(
                lists,
                stripes.start(stripe),
                stripes.start(stripe + 1),
                cursors.get(stripe),
                tails));
    return tails;
  }

  private int[] countMiddles(int[] lists, int from, int to) {
    int[] counts = new int[own.starts.length];
    for (int at = from; at < to; at++) {
      if (isMiddle(lists, at)) {
        counts[lists[at]]++;
      }
    }
    return counts;
  }

  private void placeTails(int[] lists, int from, int to, int[] cursors, int[] tails) {
    for (int at = from; at < to; at++) {
      if (isMiddle(lists, at)) {
        tails[cursors[lists[at]]++] = at + 1;
      }
    }
  }

  private boolean isMiddle(int[] lists, int at) {
    return lists[at] >= 0 && lists[at + 1] >= 0 && own.starts[lists[at]] != OutLists.GHOST;
  }

  /** One thread's marks. */
  private final class Scanner {
    private final int[] lists;
    private final int[] tails;
    private final int[] starts;

    /** By rank: the lowest bit marks v's out-list, and the rest counts the hits on that mark. */
    private final int[] cells = new int[own.starts.length];

    // For each tail of a batch: its first entry, the vertex whose list it is, and its hits.
    private final int[] heads = new int[BATCH];
    private final int[] holders = new int[BATCH];
    private final int[] hitCounts = new int[BATCH];

    private final SampledTriangles recorded = new SampledTriangles();

    Scanner(int[] lists, int[] tails, int[] starts) {
      this.lists = lists;
      this.tails = tails;
      this.starts = starts;
    }

    void countAround(int firstMiddle, int lastMiddle) {
      for (int middle = firstMiddle; middle < lastMiddle; middle++) {
        if (starts[middle] < starts[middle + 1]) {
          countAt(middle, starts[middle], starts[middle + 1]);
        }
      }
    }

    private void countAt(int middle, int from, int to) {
      int[] entries = own.entries;
      for (int at = own.starts[middle]; entries[at] >= 0; at++) {
        cells[entries[at]] = 1;
      }
      for (int first = from; first < to; first += BATCH) {
        scanBatch(first, Math.min(BATCH, to - first));
      }
      long all = 0;
      for (int at = own.starts[middle]; entries[at] >= 0; at++) {
        int hits = cells[entries[at]] >>> 1;
        cells[entries[at]] = 0;
        credit(entries[at], hits);
        all += hits;
      }
      credit(middle, all);
    }

    /** Tails lie all over the array. Fetched in a loop of their own, their cache misses overlap. */
    private void scanBatch(int first, int count) {
      for (int i = 0; i < count; i++) {
        heads[i] = lists[tails[first + i]];
      }
      for (int i = 0; i < count; i++) {
        scan(tails[first + i], i);
      }
      for (int i = 0; i < count; i++) {
        credit(holders[i], hitCounts[i]);
      }
    }

    private void scan(int tail, int place) {
      int hits = 0;
      int at = tail;
      for (int rank = heads[place]; rank >= 0; rank = lists[++at]) {
        int cell = cells[rank];
        int mark = cell & 1;
        cells[rank] = cell + 2 * mark;
        hits += mark;
      }
      holders[place] = ~lists[at];
      hitCounts[place] = hits;
      if (hashes != null && hits > 0) {
        record(hashes, tail, at);
      }
    }

    private void credit(int rank, long count) {
      if (count > 0) {
        triangles.addAndGet(rank, count);
      }
    }

    private void record(long[] hashOf, int tail, int end) {
      int[] slotOf = own.slotOf;
      for (int at = tail; at < end; at++) {
        if ((cells[lists[at]] & 1) != 0) {
          recorded.add(
              hashOf[slotOf[~lists[end]]],
              hashOf[slotOf[lists[tail - 1]]],
              hashOf[slotOf[lists[at]]]);
        }
      }
    }
  }
}
