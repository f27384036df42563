package org.graphmine.computations.neighbourhood;

import com.google.common.math.IntMath;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graphmine.formats.VertexId;

/**
 * HyperLogLog registers: a vertex picks one, and sets it to k with probability 2^-k. The union of
 * sets is the maximum of their registers.
 *
 * <p>Registers have five bits and are stored transposed: five words hold bit 0, bit 1, ... of 64 of
 * them. Their maximum then takes 30 operations and no branch.
 *
 * <p>Sizes are read by Ertl's improved estimator (2017), which holds from one vertex upwards.
 */
final class HyperLogLog extends CountingSketch {
  private static final long serialVersionUID = 1;
  private static final int PLANES = 5;
  private static final int MAX_VALUE = (1 << PLANES) - 1;

  /**
   * A summary of some registers: from this bit on it counts the empty ones, below it sums 2^-value.
   */
  private static final int EMPTY_SHIFT = 48;

  private static final long[] TALLY_OF_VALUE =
      IntStream.rangeClosed(0, MAX_VALUE)
          .mapToLong(value -> 1L << (value == 0 ? EMPTY_SHIFT : MAX_VALUE - value))
          .toArray();

  /** Moves bit i of a byte to the bottom of byte i of a word. */
  private static final long[] SPREAD =
      LongStream.range(0, 256)
          .map(bits -> LongStream.range(0, 8).map(i -> ((bits >> i) & 1) << (8 * i)).sum())
          .toArray();

  /** The estimator for some of the registers, as tables by the number that are empty. */
  private record Estimator(double[] numerators, double[] sigmas) implements Serializable {
    static Estimator of(int used, int registers) {
      double[] numerators = new double[used + 1];
      double[] sigmas = new double[used + 1];
      for (int empty = 0; empty <= used; empty++) {
        // The estimator is too high by 0.5 / used on small sets, rising to 1.08 / used.
        double bias = 1 + (1.08 - 0.58 * empty / used) / used;
        numerators[empty] = (double) used * registers / (2 * Math.log(2) * bias);
        sigmas[empty] = used * sigma((double) empty / used);
      }
      return new Estimator(numerators, sigmas);
    }

    /** x + the sum of x^(2^k) 2^(k-1) over k from 1. */
    private static double sigma(double x) {
      if (x == 1) {
        return Double.POSITIVE_INFINITY;
      }
      double sum = x;
      for (double power = x * x, weight = 1; power > 0; power *= power, weight *= 2) {
        sum += power * weight;
      }
      return sum;
    }

    double size(long tally) {
      int empty = (int) (tally >>> EMPTY_SHIFT);
      double powers = (double) (tally & ((1L << EMPTY_SHIFT) - 1)) / (1L << MAX_VALUE);
      return numerators[empty] / (sigmas[empty] + powers);
    }
  }

  private final int registers;
  private final int words;
  private final Estimator whole;
  private final Estimator withoutAGroup;

  HyperLogLog(int registers, long seed) {
    super(seed);
    this.registers = registers;
    this.words = PLANES * IntMath.divide(registers, Long.SIZE, RoundingMode.UP);
    this.whole = Estimator.of(registers, registers);
    this.withoutAGroup = Estimator.of(registers - registers / GROUPS, registers);
  }

  @Override
  public int words() {
    return words;
  }

  @Override
  double standardError() {
    return 1.04 / Math.sqrt(registers);
  }

  @Override
  public void initial(VertexId id, long[] sketches, int at) {
    long hash = HashCommon.murmurHash3(hash(id) + GOLDEN_RATIO);
    int register = (int) hash & (registers - 1);
    long value = Math.min(MAX_VALUE, 1 + Long.numberOfLeadingZeros(hash));
    int first = at + register / Long.SIZE * PLANES;
    for (int plane = 0; plane < PLANES; plane++) {
      sketches[first + plane] = ((value >> plane) & 1) << (register % Long.SIZE);
    }
  }

  @Override
  public void combineAll(long[] fold, long[] sketches, int[] slots, int count) {
    for (int first = 0; first < words; first += PLANES) {
      raise(fold, first, sketches, slots, count);
    }
  }

  /** Raises 64 registers of the fold to their maximum over the slots. */
  private void raise(long[] fold, int first, long[] sketches, int[] slots, int count) {
    long a0 = fold[first];
    long a1 = fold[first + 1];
    long a2 = fold[first + 2];
    long a3 = fold[first + 3];
    long a4 = fold[first + 4];
    for (int i = 0; i < count; i++) {
      int at = slots[i] * words + first;
      long d0 = a0 ^ sketches[at];
      long d1 = a1 ^ sketches[at + 1];
      long d2 = a2 ^ sketches[at + 2];
      long d3 = a3 ^ sketches[at + 3];
      long d4 = a4 ^ sketches[at + 4];
      // The highest bit that differs decides whether the fold's register stays.
      long stays = a0;
      stays = (d1 & a1) | (stays & ~d1);
      stays = (d2 & a2) | (stays & ~d2);
      stays = (d3 & a3) | (stays & ~d3);
      stays = (d4 & a4) | (stays & ~d4);
      a0 ^= d0 & ~stays;
      a1 ^= d1 & ~stays;
      a2 ^= d2 & ~stays;
      a3 ^= d3 & ~stays;
      a4 ^= d4 & ~stays;
    }
    fold[first] = a0;
    fold[first + 1] = a1;
    fold[first + 2] = a2;
    fold[first + 3] = a3;
    fold[first + 4] = a4;
  }

  @Override
  void sizes(long[] sketches, int at, long[] groups, double[] sizes) {
    for (int register = 0; register < registers; register += GROUPS) {
      long low = eightValues(sketches, at, register);
      long high = eightValues(sketches, at, register + Long.BYTES);
      for (int i = 0; i < Long.BYTES; i++) {
        groups[i] += TALLY_OF_VALUE[(int) (low >>> (Byte.SIZE * i)) & MAX_VALUE];
        groups[Long.BYTES + i] += TALLY_OF_VALUE[(int) (high >>> (Byte.SIZE * i)) & MAX_VALUE];
      }
    }
    long all = 0;
    for (long group : groups) {
      all += group;
    }
    sizes[WHOLE] = whole.size(all);
    for (int group = 0; group < GROUPS; group++) {
      sizes[group] = withoutAGroup.size(all - groups[group]);
    }
  }

  /** The values of eight registers in a row, a byte each. */
  private static long eightValues(long[] sketches, int at, int register) {
    int first = at + register / Long.SIZE * PLANES;
    long values = 0;
    for (int plane = 0; plane < PLANES; plane++) {
      values |= SPREAD[(int) (sketches[first + plane] >>> (register % Long.SIZE)) & 0xff] << plane;
    }
    return values;
  }
}
