package org.graphmine.computations.neighbourhood;

import java.util.Arrays;
import org.graphmine.engine.gimv.SketchProgram;
import org.graphmine.formats.VertexId;

/**
 * Breadth-first search from a batch of sources at once: a vertex has a bit for each source that has
 * reached it. The growth of a hop is how many vertices each source has newly reached.
 *
 * @param ids the sources, sorted
 */
record BitParallelBfs(VertexId[] ids) implements SketchProgram {
  /** A source's place in the batch; negative for any other vertex. */
  int placeOf(VertexId id) {
    return Arrays.binarySearch(ids, id);
  }

  @Override
  public int words() {
    return (ids.length + Long.SIZE - 1) / Long.SIZE;
  }

  @Override
  public void initial(VertexId id, long[] sketches, int at) {
    int place = placeOf(id);
    if (place >= 0) {
      sketches[at + place / Long.SIZE] = 1L << (place % Long.SIZE);
    }
  }

  @Override
  public void combineAll(long[] fold, long[] sketches, int[] slots, int count) {
    BitwiseOr.fold(fold, sketches, slots, count);
  }

  @Override
  public Meter newMeter() {
    return new Counters(words(), ids.length);
  }

  /**
   * A binary counter for each source, stored transposed, so that one addition serves 64 of them.
   */
  private static final class Counters implements Meter {
    private static final int DIGITS = Integer.SIZE;

    private final long[] digits;
    private final int sources;

    Counters(int words, int sources) {
      this.digits = new long[words * DIGITS];
      this.sources = sources;
    }

    @Override
    public double add(long[] sketches, int at, long[] grown) {
      int size = 0;
      for (int word = 0; word < grown.length; word++) {
        size += Long.bitCount(grown[word]);
        long carry = grown[word] & ~sketches[at + word];
        for (int digit = word * DIGITS; carry != 0; digit++) {
          digits[digit] ^= carry;
          carry &= ~digits[digit];
        }
      }
      return size;
    }

    @Override
    public double[] growth() {
      double[] counts = new double[sources];
      for (int digit = 0; digit < digits.length; digit++) {
        for (long bits = digits[digit]; bits != 0; bits &= bits - 1) {
          int source = digit / DIGITS * Long.SIZE + Long.numberOfTrailingZeros(bits);
          counts[source] += (double) (1L << (digit % DIGITS));
        }
      }
      return counts;
    }
  }
}
