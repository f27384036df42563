package org.graphmine.computations.neighbourhood;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import it.unimi.dsi.fastutil.HashCommon;
import java.math.RoundingMode;
import org.graphmine.formats.VertexId;

/**
 * Flajolet-Martin bit strings: a vertex sets one bit in each, bit i with probability 2^-(i+1), and
 * the union of sets is the OR of their strings.
 *
 * <p>The strings are stored transposed: <i>plane</i> i holds bit i of all of them. A merge then
 * works on 64 strings at a time, and the engine's run-length coding finds long runs.
 *
 * <p>The size of a set is read from how many bits are set, by inverting the expected number. That
 * has a relative error of 0.69/sqrt(strings), against 0.78 for the classic mean position of the
 * lowest zero. It also holds for small sets, where the classic formula makes one vertex 1.83.
 */
final class FlajoletMartin extends CountingSketch {
  private static final long serialVersionUID = 1;

  /** Planes beyond log2(n), so that even the whole graph leaves the top ones nearly empty. */
  private static final int SPARE_PLANES = 4;

  private static final double GRID_STEP = 1.0 / 32;

  /** The bits of a word that belong to the first group of strings. */
  private static final long FIRST_GROUP = 0x0001_0001_0001_0001L;

  private final int strings;
  private final int planes;
  private final int words;
  private final double[] sizeByBits;
  private final double[] sizeByBitsWithoutAGroup;

  FlajoletMartin(int strings, long vertices, long seed) {
    super(seed);
    this.strings = strings;
    this.planes = LongMath.log2(vertices, RoundingMode.UP) + SPARE_PLANES;
    this.words = IntMath.divide(planes * strings, Long.SIZE, RoundingMode.UP);
    this.sizeByBits = invertExpectedBits(strings, planes);
    this.sizeByBitsWithoutAGroup = invertExpectedBits(strings - strings / GROUPS, planes);
  }

  @Override
  public int words() {
    return words;
  }

  /**
   * Draws a random bit for 64 strings at once. A string sets the bit of the first plane in which it
   * draws a 1.
   */
  @Override
  public void initial(VertexId id, long[] sketches, int at) {
    long state = hash(id);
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
  public void combineAll(long[] fold, long[] sketches, int[] slots, int count) {
    BitwiseOr.fold(fold, sketches, slots, count);
  }

  @Override
  double standardError() {
    return 0.69 / Math.sqrt(strings);
  }

  @Override
  void sizes(long[] sketches, int at, long[] groups, double[] sizes) {
    int bits = 0;
    for (int word = at; word < at + words; word++) {
      if (sketches[word] != 0) {
        bits += Long.bitCount(sketches[word]);
        for (int group = 0; group < GROUPS; group++) {
          groups[group] += Long.bitCount(sketches[word] & (FIRST_GROUP << group));
        }
      }
    }
    sizes[WHOLE] = sizeByBits[bits];
    for (int group = 0; group < GROUPS; group++) {
      sizes[group] = sizeByBitsWithoutAGroup[bits - (int) groups[group]];
    }
  }

  /** Walks up a fine grid of log2(size), and interpolates between its points. */
  private static double[] invertExpectedBits(int strings, int planes) {
    double[] sizes = new double[planes * strings + 1];
    sizes[strings] = 1;
    double log = 0;
    double below = strings;
    double above = strings * expectedBits(GRID_STEP, planes);
    for (int bits = strings + 1; bits < sizes.length; bits++) {
      // A full sketch is expected of no finite set.
      double wanted = Math.min(bits, planes * strings - 0.5);
      while (above < wanted) {
        log += GRID_STEP;
        below = above;
        above = strings * expectedBits(log + GRID_STEP, planes);
      }
      sizes[bits] = Math.pow(2, log + GRID_STEP * (wanted - below) / (above - below));
    }
    return sizes;
  }

  /** In one string. */
  private static double expectedBits(double logSize, int planes) {
    double size = Math.pow(2, logSize);
    double bits = 0;
    for (int plane = 0; plane < planes; plane++) {
      double probability = Math.scalb(1.0, -Math.min(plane + 1, planes - 1));
      bits -= Math.expm1(size * Math.log1p(-probability));
    }
    return bits;
  }
}
