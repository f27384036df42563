package org.graphmine.engine.gimv;

import java.util.Arrays;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * Merges the changed sketches of a row into the sketch of its vertex, for one hop.
 *
 * <p>No row can add more than the union of all sketches that changed, which is thus an upper bound.
 * In a small-world graph the hubs reach it after a few hops, and the rest of their long rows is
 * then skipped.
 */
final class RowMerger {
  /** This many sketches are merged at a time, to stay in the first-level cache. */
  private static final int BATCH = 128;

  /** Below this many edges, reading them costs little more than a test against the upper bound. */
  private static final int MIN_EDGES_FOR_BOUND_TEST = 8;

  private static final int[] ONLY_SLOT = {0};

  private final SketchProgram program;
  private final Adjacency upstream;
  private final Frontier changed;
  private final long[] sketches;
  private final int words;
  private final int[] selection = new int[BATCH];
  private final long[] upperBound;
  private final long[] scratch;

  /** Only there so that the compiler keeps the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private long prefetched;

  /** A merger for one thread. */
  RowMerger(
      SketchProgram program,
      Adjacency upstream,
      Frontier changed,
      long[] sketches,
      long[] upperBound) {
    this.program = program;
    this.upstream = upstream;
    this.changed = changed;
    this.sketches = sketches;
    this.words = program.words();
    this.upperBound = upperBound;
    this.scratch = new long[words];
  }

  /** The union of all sketches that changed. */
  static long[] upperBound(
      SketchProgram program, Frontier changed, long[] sketches, ThreadPool threads) {
    int words = program.words();
    long[] upperBound = new long[words];
    threads
        .split(changed.size(), words)
        .forEach(
            () -> new long[words],
            (union, from, to) ->
                program.combineAll(union, sketches, changed.members(from, to), to - from))
        .forEach(union -> program.combineAll(upperBound, union, ONLY_SLOT, 1));
    return upperBound;
  }

  /** Whether a vertex's sketch grows. If so, {@code fold} then holds the grown one. */
  boolean grows(int vertex, long[] fold) {
    int at = vertex * words;
    boolean started = false;
    for (int from = upstream.from()[vertex], end = upstream.to()[vertex]; from < end; ) {
      int to = from + Math.min(BATCH, end - from);
      int count = changed.select(from, to, selection);
      from = to;
      if (count == 0) {
        continue;
      }
      if (!started) {
        System.arraycopy(sketches, at, fold, 0, words);
        started = true;
      }
      if (count + end - to >= MIN_EDGES_FOR_BOUND_TEST && containsUpperBound(fold)) {
        break;
      }
      prefetch(count);
      program.combineAll(fold, sketches, selection, count);
    }
    return started && !Arrays.equals(fold, 0, words, sketches, at, at + words);
  }

  private boolean containsUpperBound(long[] fold) {
    System.arraycopy(fold, 0, scratch, 0, words);
    program.combineAll(scratch, upperBound, ONLY_SLOT, 1);
    return Arrays.equals(scratch, fold);
  }

  /**
   * Brings the selected sketches into the cache. In such a short loop dozens of misses overlap, and
   * in a merge only a few.
   */
  private void prefetch(int count) {
    long seen = 0;
    for (int i = 0; i < count; i++) {
      int at = selection[i] * words;
      seen |= sketches[at] | sketches[at + words - 1];
    }
    prefetched = seen;
  }
}
