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
 * How large a sketch the workers have memory for. Each block or thread says what it would hold, and
 * the claims on one heap are added up.
 */
public final class SketchMemoryBudget implements Mergeable<SketchMemoryBudget> {
  private static final long serialVersionUID = 1;

  /** Tells this JVM from the others of the job. */
  private static final long THIS_HEAP = new SplittableRandom().nextLong();

  /** A collector cannot fill its heap to the brim. */
  private static final double USABLE = 0.85;

  /** What a vertex needs beside its sketches: its {@link ReachHistory}, flags, and objects. */
  private static final int BYTES_PER_ROW = 100;

  private static final int BYTES_PER_GIRAPH_VERTEX = 300;

  private record Claim(long sketches, long otherBytes, long freeBytes) implements Serializable {
    Claim plus(Claim other) {
      return new Claim(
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

  private final HashMap<Long, Claim> claims = new HashMap<>();

  /** The most sketches that lie in one array. */
  private long slots;

  private SketchMemoryBudget(long sketches, long otherBytes, long slots, double ampleBytes) {
    if (freeBytes() < ampleBytes) {
      // Garbage counts as used, and must not be the reason for a refusal.
      System.gc();
    }
    claims.put(THIS_HEAP, new Claim(sketches, otherBytes, freeBytes()));
    this.slots = slots;
  }

  /** A block holds two sketches for each slot: the last hop's, and one that grew or is arriving. */
  public static SketchMemoryBudget of(Block block, int wantedWords) {
    long slots = block.boundary().slots();
    long other = (long) BYTES_PER_ROW * block.size();
    double ample = 2.0 * block.blocks() * new Claim(2 * slots, other, 0).bytes(wantedWords);
    return new SketchMemoryBudget(2 * slots, other, slots, ample);
  }

  /** On the vertex engine each vertex has its own sketch, and the folds of two supersteps. */
  public static SketchMemoryBudget ofVertices(long vertices, long inGraph, int wantedWords) {
    double ample = inGraph * new Claim(3, BYTES_PER_GIRAPH_VERTEX, 0).bytes(wantedWords);
    return new SketchMemoryBudget(3 * vertices, BYTES_PER_GIRAPH_VERTEX * vertices, 1, ample);
  }

  private static long freeBytes() {
    Runtime heap = Runtime.getRuntime();
    return (long) (USABLE * heap.maxMemory()) - (heap.totalMemory() - heap.freeMemory());
  }

  @Override
  public SketchMemoryBudget merge(SketchMemoryBudget other) {
    other.claims.forEach((heap, claim) -> claims.merge(heap, claim, Claim::plus));
    slots = Math.max(slots, other.slots);
    return this;
  }

  /** The most words that a sketch can have. */
  public long words() {
    return Math.min(tightest().words(), wordsInOneArray());
  }

  /**
   * Refuses sketches that will not fit.
   *
   * @param otherRemedy what to try beside more memory or workers
   */
  public void require(int words, String otherRemedy) {
    Claim tightest = tightest();
    if (words > tightest.words()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the sketches will not fit in memory: a worker needs %,.0f MB for them and has %,.0f"
                  + " MB free. Try more --memory, more --workers, or %s.",
              tightest.bytes(words) / 1e6,
              Math.max(0, tightest.freeBytes) / 1e6,
              otherRemedy),
          new HeapTooSmallException());
    }
    if (words > wordsInOneArray()) {
      throw new BadInputException(
          "the sketches are too large for so few blocks. Try more --workers, or "
              + otherRemedy
              + ".");
    }
  }

  private Claim tightest() {
    return claims.values().stream().min(Comparator.comparingLong(Claim::words)).orElseThrow();
  }

  private long wordsInOneArray() {
    return it.unimi.dsi.fastutil.Arrays.MAX_ARRAY_SIZE / Math.max(1, slots);
  }
}
