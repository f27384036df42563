package org.graphmine.formats.generate;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.SplittableRandom;
import org.graphmine.formats.result.Summary;

/**
 * R-MAT, the stochastic Kronecker graph (Chakrabarti, Zhan and Faloutsos, 2004). Each arc picks a
 * quadrant of the adjacency matrix, then a quadrant of that, and so on. Loops and repeats are kept,
 * and the ids are shuffled so that they do not reveal the structure, both as in Graph500.
 *
 * @param scale ids lie below 2^scale
 * @param edgeFactor there are this many arcs for each possible id
 * @param a the probability of the top left quadrant; {@code b} is the top right, {@code c} the
 *     bottom left
 */
public record Rmat(int scale, int edgeFactor, double a, double b, double c) implements GraphModel {
  private static final int MAX_SCALE = 40;
  private static final int MAX_EDGE_FACTOR = 1 << 20;
  private static final int DRAW_BITS = 21;
  private static final int DRAWS_PER_WORD = Long.SIZE / DRAW_BITS;

  public Rmat {
    checkArgument(scale >= 1 && scale <= MAX_SCALE, "the scale must be from 1 to %s", MAX_SCALE);
    checkArgument(
        edgeFactor >= 1 && edgeFactor <= MAX_EDGE_FACTOR,
        "the edge factor must be from 1 to %s",
        MAX_EDGE_FACTOR);
    checkArgument(
        a >= 0 && b >= 0 && c >= 0 && a + b + c <= 1 + 1e-12,
        "a, b and c are probabilities: none may be negative, and their sum must be at most 1");
  }

  @Override
  public Summary parameters() {
    return new Summary()
        .put(GenerationResult.MODEL, "rmat")
        .put("scale", scale)
        .put("edge_factor", edgeFactor)
        .put("a", a)
        .put("b", b)
        .put("c", c);
  }

  @Override
  public boolean isDirected() {
    return true;
  }

  @Override
  public void generate(SplittableRandom random, EdgeSink sink) throws IOException {
    long key = random.nextLong();
    long thresholdA = threshold(a);
    long thresholdB = threshold(a + b);
    long thresholdC = threshold(a + b + c);
    for (long remaining = (long) edgeFactor << scale; remaining > 0; remaining--) {
      long source = 0;
      long target = 0;
      long word = 0;
      for (int level = 0; level < scale; level++) {
        word = level % DRAWS_PER_WORD == 0 ? random.nextLong() : word >>> DRAW_BITS;
        long draw = word & ((1 << DRAW_BITS) - 1);
        long quadrant =
            ((thresholdA - draw) >>> 63)
                + ((thresholdB - draw) >>> 63)
                + ((thresholdC - draw) >>> 63);
        source = source << 1 | quadrant >> 1;
        target = target << 1 | (quadrant & 1);
      }
      sink.edge(shuffle(source, key), shuffle(target, key));
    }
  }

  /** The largest random value that counts as below a cumulative probability. */
  private static long threshold(double probability) {
    return Math.round(probability * (1 << DRAW_BITS)) - 1;
  }

  /** A permutation of the ids that needs no table: each of its steps is invertible. */
  private long shuffle(long id, long key) {
    long mask = (1L << scale) - 1;
    long mixed = ((id + key) * 0x9e3779b97f4a7c15L) & mask;
    mixed ^= mixed >>> ((scale + 1) / 2);
    mixed = ((mixed + (key >>> 32)) * 0xbf58476d1ce4e5b9L) & mask;
    return mixed ^ (mixed >>> ((scale + 1) / 2));
  }
}
