package org.graphmine.engine.parallel;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads that share a block's work. The calling thread is one of them, and the others start
 * when there is first something for them to do.
 */
public final class ThreadPool implements AutoCloseable {
  /** Some tens of microseconds of work: far more than claiming a chunk costs. */
  private static final int DEFAULT_CHUNK_WORK = 1 << 13;

  /** A stripe gets at least this many items for each counter that it has to allocate. */
  private static final int ITEMS_PER_COUNTER = 4;

  private final int size;
  private final int chunkWork;
  private @Nullable ExecutorService otherThreads;

  public ThreadPool(int size) {
    this(size, DEFAULT_CHUNK_WORK);
  }

  /** With chunks of about {@code chunkWork} edges and vertices together. */
  public ThreadPool(int size, int chunkWork) {
    checkArgument(size > 0 && chunkWork > 0, "the pool size and the chunk size must be positive");
    this.size = size;
    this.chunkWork = chunkWork;
  }

  public int size() {
    return size;
  }

  /** Cuts the items from 0 up to {@code count} into chunks of equal length. */
  public Chunks split(int count) {
    return split(count, 1);
  }

  /** The same, where an item costs as much as several edges. */
  public Chunks split(int count, int workPerItem) {
    return evenly(count, Math.min(count, (long) count * workPerItem / chunkWork + 1));
  }

  /**
   * Cuts rows into chunks of about equally many edges. The chunks do not depend on the number of
   * threads.
   *
   * @param starts for each row, the index of its first edge; it must not decrease
   */
  public Chunks splitRows(int[] starts, int rows) {
    return splitRows(starts, rows, chunkWork);
  }

  private Chunks splitRows(int[] starts, int rows, long work) {
    IntArrayList bounds = new IntArrayList();
    for (int row = 0; row < rows; row = endOfChunk(starts, row, rows, work)) {
      bounds.add(row);
    }
    bounds.add(rows);
    return new Chunks(this, bounds.toIntArray());
  }

  private static int endOfChunk(int[] starts, int first, int rows, long work) {
    long limit = (long) starts[first] + first + work;
    int low = first + 1;
    for (int high = rows; low < high; ) {
      int middle = (low + high) >>> 1;
      if ((long) starts[middle] + middle < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Cuts a range into a few long chunks, for a loop in which each chunk counts into an array of its
   * own. Their number is limited so that those arrays stay small compared with the graph, however
   * many threads there are.
   *
   * @param items how many things the whole loop counts
   * @param counters the length of each chunk's array
   */
  public Chunks stripes(int count, long items, int counters) {
    return evenly(count, stripeCount(items, counters));
  }

  /**
   * As {@link #stripes}, for a loop that counts the edges of rows as {@link #splitRows} takes them.
   */
  public Chunks rowStripes(int[] starts, int rows, int counters) {
    if (rows == 0) {
      return evenly(0, 1);
    }
    long work = (long) starts[rows - 1] + rows;
    return splitRows(starts, rows, work / stripeCount(work, counters) + 1);
  }

  private long stripeCount(long items, int counters) {
    long affordable = items / Math.max(chunkWork, (long) ITEMS_PER_COUNTER * counters);
    return Math.max(1, Math.min(size, affordable));
  }

  /** Cuts a range into a number of chunks whose lengths differ by at most one. */
  public Chunks evenly(int count, long chunks) {
    int[] bounds = new int[(int) chunks + 1];
    for (int chunk = 1; chunk <= chunks; chunk++) {
      bounds[chunk] = (int) ((long) count * chunk / chunks);
    }
    return new Chunks(this, bounds);
  }

  /** Runs the tasks from 0 up to {@code tasks}, and returns when all are done. */
  public void run(int tasks, IntConsumer task) {
    run(tasks, () -> task, IntConsumer::accept);
  }

  /**
   * The same, where each thread works with an object of its own. If tasks fail, the exception of
   * the first in order is thrown.
   *
   * @return the objects of the threads that took part
   * @throws CancellationException if the calling thread is interrupted
   */
  public <S> List<S> run(int tasks, Supplier<S> perThread, ObjIntConsumer<S> task) {
    SharedLoop<S> loop = new SharedLoop<>(tasks, perThread, task);
    for (int thread = 1; thread < Math.min(size, tasks); thread++) {
      otherThreads().execute(loop);
    }
    loop.run();
    return loop.awaitEnd();
  }

  private ExecutorService otherThreads() {
    if (otherThreads == null) {
      otherThreads = Executors.newFixedThreadPool(size - 1, ThreadPool::newThread);
    }
    return otherThreads;
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "graphmine-compute");
    thread.setDaemon(true);
    // A loop catches what its tasks throw. Between loops, only a full heap can end a thread, and
    // the calling thread reports that.
    thread.setUncaughtExceptionHandler((ended, fault) -> {});
    return thread;
  }

  @Override
  public void close() {
    if (otherThreads != null) {
      otherThreads.shutdownNow();
    }
  }
}
