package org.graphmine.engine.gimv;

import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.SplittableRandom;
import org.graphmine.engine.aggregate.Mergeable;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.job.HeapTooSmallException;
import org.graphmine.formats.BadInputException;

/**
 * How large a sketch the workers have memory for. Each block or thread reports its demand, and the
 * demands on the same heap are added up.
 */
public final class SketchMemoryBudget implements Mergeable<SketchMemoryBudget> {
  private static final long serialVersionUID = 1;

  /** Distinguishes this JVM from the others of the job. */
  private static final long THIS_HEAP = new SplittableRandom().nextLong();

  /** The fraction of the heap that can be filled before garbage collection fails. */
  private static final double USABLE_HEAP_FRACTION = 0.85;

  /** By this fraction of the heap, two measurements of the same live objects may differ. */
  private static final double SLACK_FRACTION = 0.02;

  /** What a vertex needs beside its sketches: its {@link ReachHistory}, flags, and objects. */
  private static final int BYTES_PER_ROW = 100;

  private static final int BYTES_PER_GIRAPH_VERTEX = 300;

  private record Demand(long sketches, long otherBytes, long freeBytes) implements Serializable {
    Demand plus(Demand other) {
      return new Demand(
          sketches + other.sketches,
          otherBytes + other.otherBytes,
          Math.max(freeBytes, other.freeBytes));
    }

    double bytes(long words) {
      return (double) sketches * words * Long.BYTES + otherBytes;
    }

    long words() {
      return Math.max(0, freeBytes - otherBytes) / Long.BYTES / Math.max(1, sketches);
    }
  }

  private final HashMap<Long, Demand> demands = new HashMap<>();

  /** The most sketches that lie in one array. */
  private long slots;

  /** Whether this is the budget of one block among several. */
  private boolean partial;

  /** {@code reservedBytes} of the heap's free space are not available. */
  private SketchMemoryBudget(
      long sketches, long otherBytes, long slots, double enoughBytes, long reservedBytes) {
    if (freeBytes() - reservedBytes < enoughBytes) {
      // Garbage counts as used, and must not cause the job to be rejected.
      System.gc();
    }
    demands.put(THIS_HEAP, new Demand(sketches, otherBytes, freeBytes() - reservedBytes));
    this.slots = slots;
  }

  /** A block holds two sketches for each slot: the last hop's, and one that grew or is arriving. */
  public static SketchMemoryBudget of(Block block, int wantedWords) {
    return of(block, wantedWords, 2.0 * block.blocks(), 0);
  }

  /**
   * The most that a block can have later, when it holds at least {@code laterBytes} more than now.
   * What does not fit into this budget will not fit then.
   */
  public static SketchMemoryBudget atBest(Block block, int wantedWords, long laterBytes) {
    long slack = (long) (SLACK_FRACTION * Runtime.getRuntime().maxMemory());
    SketchMemoryBudget budget = of(block, wantedWords, 1, laterBytes - slack);
    budget.partial = block.blocks() > 1;
    return budget;
  }

  private static SketchMemoryBudget of(
      Block block, int wantedWords, double headroom, long reservedBytes) {
    long slots = block.boundary().slots();
    long other = (long) BYTES_PER_ROW * block.size();
    double enoughBytes = headroom * new Demand(2 * slots, other, 0).bytes(wantedWords);
    return new SketchMemoryBudget(2 * slots, other, slots, enoughBytes, reservedBytes);
  }

  /** On the vertex engine each vertex has its own sketch, and the folds of two supersteps. */
  public static SketchMemoryBudget ofVertices(long vertices, long inGraph, int wantedWords) {
    double enoughBytes = inGraph * new Demand(3, BYTES_PER_GIRAPH_VERTEX, 0).bytes(wantedWords);
    return new SketchMemoryBudget(
        3 * vertices, BYTES_PER_GIRAPH_VERTEX * vertices, 1, enoughBytes, 0);
  }

  private static long freeBytes() {
    Runtime heap = Runtime.getRuntime();
    return (long) (USABLE_HEAP_FRACTION * heap.maxMemory())
        - (heap.totalMemory() - heap.freeMemory());
  }

  @Override
  public SketchMemoryBudget merge(SketchMemoryBudget other) {
    other.demands.forEach((heap, demand) -> demands.merge(heap, demand, Demand::plus));
    slots = Math.max(slots, other.slots);
    return this;
  }

  /** The most words that a sketch can have. */
  public long words() {
    return Math.min(tightest().words(), wordsInOneArray());
  }

  /**
   * Throws if sketches of {@code words} words will not fit.
   *
   * @param otherAdvice what the message should suggest besides more memory or workers
   */
  public void require(int words, String otherAdvice) {
    Demand tightest = tightest();
    if (words > tightest.words()) {
      boolean distributed = partial || demands.size() > 1;
      throw new HeapTooSmallException(
          String.format(
              Locale.ROOT,
              "the sketches will not fit in memory: they need %,.0f MB%s, and at most %,.0f MB are"
                  + " free. Try more --memory%s or %s.",
              tightest.bytes(words) / 1e6,
              distributed ? " on one worker" : "",
              Math.max(0, tightest.freeBytes) / 1e6,
              distributed ? ", more --workers," : ",",
              otherAdvice));
    }
    if (words > wordsInOneArray()) {
      throw new BadInputException(
          "the sketches are too large for this number of blocks. Try more --workers, or "
              + otherAdvice
              + ".");
    }
  }

  private Demand tightest() {
    return demands.values().stream().min(Comparator.comparingLong(Demand::words)).orElseThrow();
  }

  private long wordsInOneArray() {
    return it.unimi.dsi.fastutil.Arrays.MAX_ARRAY_SIZE / Math.max(1, slots);
  }
}
