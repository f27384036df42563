package org.graphmine.computations.triangles;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * Draws from a block's <i>wedges</i>: the pairs of neighbours that both outrank their centre, by
 * degree and then by hash. Each triangle closes just one, and a hub is the centre of few, so far
 * more of them close than of all paths of length two.
 *
 * <p>Each centre gets its share of the draws, rounded at random. It pairs off its neighbours in the
 * order of a salted hash, so what is drawn does not depend on how a block numbers them.
 */
final class WedgeSampler implements Serializable {
  private static final long serialVersionUID = 1;

  /** Takes a wedge, by slots. */
  interface Sink {
    void accept(int centre, int lower, int higher);
  }

  private final Adjacency edges;
  private final long[] hashes;
  private final long[] ranks;
  private final int[] outDegrees;
  private final long count;

  /** Takes the degree and the hash of every slot. */
  WedgeSampler(Adjacency edges, long[] degrees, long[] hashes, ThreadPool threads) {
    this.edges = edges;
    this.hashes = hashes;
    this.ranks = new long[hashes.length];
    for (int slot = 0; slot < ranks.length; slot++) {
      ranks[slot] = degrees[slot] << Integer.SIZE | (hashes[slot] & 0xffffffffL);
    }
    this.outDegrees = new int[edges.from().length];
    this.count =
        edges.chunks(threads).map(this::countAround).stream().mapToLong(Long::longValue).sum();
  }

  private long countAround(int from, int to) {
    long wedges = 0;
    for (int vertex = from; vertex < to; vertex++) {
      outDegrees[vertex] = outDegree(vertex);
      wedges += around(vertex);
    }
    return wedges;
  }

  private int outDegree(int vertex) {
    int[] slots = edges.slots();
    long rank = ranks[vertex];
    int higher = 0;
    for (int at = edges.from()[vertex], end = edges.to()[vertex]; at < end; at++) {
      higher += (int) ((rank - ranks[slots[at]]) >>> 63);
    }
    return higher;
  }

  private long around(int centre) {
    return outDegrees[centre] * (outDegrees[centre] - 1L) / 2;
  }

  /** The number of wedges around the block's own vertices. */
  long count() {
    return count;
  }

  /** Draws each wedge {@code rate} times on average, and returns the number of draws. */
  long draw(double rate, long batch, Sink sink, ThreadPool threads) {
    long drawn = 0;
    for (IntArrayList corners :
        edges.chunks(threads).map((from, to) -> drawAround(from, to, rate, batch))) {
      for (int at = 0; at < corners.size(); at += 3) {
        sink.accept(corners.getInt(at), corners.getInt(at + 1), corners.getInt(at + 2));
      }
      drawn += corners.size() / 3;
    }
    return drawn;
  }

  /** Returns the centre, the lower end and the higher end of each wedge in turn. */
  private IntArrayList drawAround(int from, int to, double rate, long batch) {
    LongArrayList order = new LongArrayList();
    IntArrayList corners = new IntArrayList();
    for (int centre = from; centre < to; centre++) {
      long salt = HashCommon.murmurHash3(hashes[centre] + batch);
      long share = (long) (rate * around(centre) + SamplePlan.fraction(salt));

      while (share > 0) {
        salt = HashCommon.murmurHash3(salt + 1);
        int pairs = (int) Math.min(share, outDegrees[centre] / 2);
        drawDisjoint(centre, pairs, salt, order, corners);
        share -= pairs;
      }
    }
    return corners;
  }

  private void drawDisjoint(
      int centre, int pairs, long salt, LongArrayList order, IntArrayList corners) {
    // Only the head of the order is needed, so only keys under a limit are sorted.
    long limit = ((3L * pairs + 2) << Integer.SIZE) / outDegrees[centre];
    do {
      collect(centre, salt, limit, order);
      limit *= 2;
    } while (order.size() < 2 * pairs);
    long[] keys = order.elements();
    Arrays.sort(keys, 0, order.size());
    for (int pair = 0; pair < pairs; pair++) {
      int one = (int) keys[2 * pair] & Integer.MAX_VALUE;
      int other = (int) keys[2 * pair + 1] & Integer.MAX_VALUE;
      corners.add(centre);
      corners.add(ranks[one] < ranks[other] ? one : other);
      corners.add(ranks[one] < ranks[other] ? other : one);
    }
  }

  /** Lists the higher neighbours whose 32-bit key is under a limit, as key and then slot. */
  private void collect(int centre, long salt, long limit, LongArrayList into) {
    into.clear();
    int[] slots = edges.slots();
    long own = ranks[centre];
    for (int at = edges.from()[centre], end = edges.to()[centre]; at < end; at++) {
      long rank = ranks[slots[at]];
      long key = (rank * (salt | 1)) >>> Integer.SIZE;
      if (key < limit && rank > own) {
        into.add(key << (Integer.SIZE - 1) | slots[at]);
      }
    }
  }
}
