package org.graphmine.computations.neighbourhood;

import it.unimi.dsi.fastutil.HashCommon;
import org.graphmine.engine.gimv.SketchProgram;
import org.graphmine.formats.VertexId;

/**
 * A sketch that estimates the size of its set from independent registers.
 *
 * <p>Register r is in group r mod {@link #GROUPS}. Every size is also estimated without each group
 * in turn, for the {@link Jackknife}. The growth of a hop is that of all these estimates.
 */
abstract class CountingSketch implements SketchProgram {
  private static final long serialVersionUID = 1;

  static final int GROUPS = 16;

  /** The place of the estimate from all registers; those without a group come before it. */
  static final int WHOLE = GROUPS;

  static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  /**
   * Growth is rounded to multiples of 1/1024. Sums up to 2^43 are then exact, and so do not depend
   * on the order in which workers add.
   */
  private static final double GRAIN = 1024;

  private final long seed;

  CountingSketch(long seed) {
    // The seed is mixed first, so that it does not meet the hash that places vertices.
    this.seed = HashCommon.murmurHash3(seed + GOLDEN_RATIO);
  }

  final long hash(VertexId id) {
    return id.hash(seed);
  }

  /** The relative standard error of a large size. Small ones have less. */
  abstract double standardError();

  /**
   * Estimates the size of a sketch, without each group and whole.
   *
   * @param groups zeros, one for each group, to count in
   */
  abstract void sizes(long[] sketches, int at, long[] groups, double[] sizes);

  @Override
  public final Meter newMeter() {
    return new Meter() {
      private final SizeCache oldSizes = new SizeCache(CountingSketch.this);
      private final SizeCache newSizes = new SizeCache(CountingSketch.this);
      private final double[] growth = new double[WHOLE + 1];

      @Override
      public double add(long[] sketches, int at, long[] grown) {
        double[] before = oldSizes.sizesOf(sketches, at);
        double[] after = newSizes.sizesOf(grown, 0);
        for (int place = 0; place <= WHOLE; place++) {
          growth[place] += Math.rint(GRAIN * (after[place] - before[place])) / GRAIN;
        }
        return after[WHOLE];
      }

      @Override
      public double[] growth() {
        return growth;
      }
    };
  }
}
