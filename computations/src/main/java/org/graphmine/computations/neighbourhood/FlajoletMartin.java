package org.graphmine.computations.neighbourhood;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import it.unimi.dsi.fastutil.HashCommon;
import java.math.RoundingMode;
import org.graphmine.engine.gimv.SketchProgram;
import org.graphmine.formats.VertexId;
import org.jspecify.annotations.Nullable;

/**
 * Flajolet-Martin bit strings: a vertex sets one bit in each, bit i with probability 2^-(i+1), and
 * the union of sets is the OR of their strings.
 *
 * <p>The strings are stored across: <i>plane</i> i holds bit i of all of them. A merge then works
 * on 64 strings at a time, and the engine's run-length coding finds long runs.
 *
 * <p>The size of a set is read from how many bits are set, by inverting the expected number. That
 * has a relative error of 0.69/sqrt(strings), against 0.78 for the classic mean position of the
 * lowest zero. It also holds for small sets, where the classic formula makes one vertex 1.83.
 */
final class FlajoletMartin implements SketchProgram {
  private static final long serialVersionUID = 1;

  /** Planes beyond log2(n), so that even the whole graph leaves the top ones nearly empty. */
  private static final int SPARE_PLANES = 4;

  private static final double GRID_STEP = 1.0 / 32;
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final int strings;
  private final int planes;
  private final int words;
  private final long seed;
  private transient volatile double @Nullable [] sizeByBits;

  FlajoletMartin(int strings, long vertices, long seed) {
    this.strings = strings;
    this.planes = LongMath.log2(vertices, RoundingMode.UP) + SPARE_PLANES;
    this.words = IntMath.divide(planes * strings, Long.SIZE, RoundingMode.UP);
    this.seed = seed;
  }

  @Override
  public int words() {
    return words;
  }

  /** Tosses a coin for 64 strings at once; a string takes its bit at its first head. */
  @Override
  public void initial(VertexId id, long[] sketches, int at) {
    // The seed is mixed first, so that it does not meet the hash that places vertices.
    long state = id.hash(HashCommon.murmurHash3(seed + GOLDEN_RATIO));
    for (int first = 0; first < strings; first += Long.SIZE) {
      long waiting = -1L >>> Math.max(0, Long.SIZE - strings);
      for (int plane = 0; waiting != 0; plane++) {
        state += GOLDEN_RATIO;
        long heads = plane == planes - 1 ? waiting : waiting & HashCommon.murmurHash3(state);
        int bit = plane * strings + first;
        sketches[at + bit / Long.SIZE] |= heads << (bit % Long.SIZE);
        waiting &= ~heads;
      }
    }
  }

  @Override
  public void combineAll(long[] fold, long[] sketches, int at) {
    for (int word = 0; word < fold.length; word++) {
      fold[word] |= sketches[at + word];
    }
  }

  @Override
  public double size(long[] sketches, int at) {
    int bits = 0;
    for (int word = 0; word < words; word++) {
      bits += Long.bitCount(sketches[at + word]);
    }
    double[] table = sizeByBits;
    if (table == null) {
      table = invertExpectedBits();
      sizeByBits = table;
    }
    return table[bits];
  }

  /** Walks up a fine grid of log2(size), and interpolates between its points. */
  private double[] invertExpectedBits() {
    double[] sizes = new double[planes * strings + 1];
    sizes[strings] = 1;
    double log = 0;
    double below = strings;
    double above = expectedBits(GRID_STEP);
    for (int bits = strings + 1; bits < sizes.length; bits++) {
      // A full sketch is expected of no finite set.
      double wanted = Math.min(bits, planes * strings - 0.5);
      while (above < wanted) {
        log += GRID_STEP;
        below = above;
        above = expectedBits(log + GRID_STEP);
      }
      sizes[bits] = Math.pow(2, log + GRID_STEP * (wanted - below) / (above - below));
    }
    return sizes;
  }

  private double expectedBits(double logSize) {
    double size = Math.pow(2, logSize);
    double bits = 0;
    for (int plane = 0; plane < planes; plane++) {
      double chance = Math.scalb(1.0, -Math.min(plane + 1, planes - 1));
      bits -= Math.expm1(size * Math.log1p(-chance));
    }
    return strings * bits;
  }
}
