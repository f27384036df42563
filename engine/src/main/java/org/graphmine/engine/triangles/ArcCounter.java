package org.graphmine.engine.triangles;

import java.io.Serializable;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Links;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * Counts the arcs among each vertex's neighbours, from the tails in which a triangle counter has
 * found triangles. A triangle gives each of its vertices the arcs, one or two, of the opposite
 * edge.
 */
public final class ArcCounter implements Serializable {
  private static final long serialVersionUID = 1;

  private final OutLists own;
  private final byte[] ownArcs;
  private final AtomicLongArray counts;

  public ArcCounter(OutLists own, Links links, ThreadPool threads) {
    this.own = own;
    this.counts = new AtomicLongArray(own.size());
    this.ownArcs = new byte[own.entries().length];
    Arrays.fill(ownArcs, (byte) 1);
    links
        .neighbours()
        .chunks(threads)
        .forEach(
            (from, to) -> {
              for (int vertex = from; vertex < to; vertex++) {
                markBothWays(links, vertex);
              }
            });
  }

  /** A vertex's edges with both arcs are where its targets and its sources overlap. */
  private void markBothWays(Links links, int vertex) {
    int rank = own.rankOf(vertex);
    for (int at = links.targets().from()[vertex]; at < links.sources().to()[vertex]; at++) {
      int other = own.rankOf(links.targets().slots()[at]);
      if (other > rank) {
        ownArcs[Arrays.binarySearch(own.entries(), own.start(rank), own.end(rank), other)] = 2;
      }
    }
  }

  /** Parallel to the entries of the block's own lists: the arcs of each edge. */
  public byte[] ownArcs() {
    return ownArcs;
  }

  /** The arcs found so far among the neighbours of each slot. */
  public long[] arcsBySlot() {
    return IntStream.range(0, own.size()).map(own::rankOf).mapToLong(counts::get).toArray();
  }

  /** The state of one thread, for some lists and the arcs of their entries. */
  public final class ArcScanner {
    private final int[] lists;
    private final byte[] arcs;

    // By rank: the arcs between it and the middle vertex, and those not yet added to its count.
    private final byte[] arcsToMiddle = new byte[own.size()];
    private final int[] pending = new int[own.size()];

    public ArcScanner(int[] lists, byte[] arcs) {
      this.lists = lists;
      this.arcs = arcs;
    }

    public void begin(int middle) {
      for (int at = own.start(middle); at < own.end(middle); at++) {
        arcsToMiddle[own.entries()[at]] = ownArcs[at];
      }
    }

    /** Counts for a tail of the middle vertex, which ends at the terminator {@code lists[end]}. */
    public void scan(int tail, int end) {
      int sourceToMiddle = arcs[tail - 1];
      int forSource = 0;
      int forMiddle = 0;
      for (int at = tail; at < end; at++) {
        int third = lists[at];
        int closes = Integer.signum(arcsToMiddle[third]);
        forSource += arcsToMiddle[third];
        forMiddle += closes * arcs[at];
        pending[third] += closes * sourceToMiddle;
      }
      counts.addAndGet(~lists[end], forSource);
      counts.addAndGet(lists[tail - 1], forMiddle);
    }

    public void finish(int middle) {
      for (int at = own.start(middle); at < own.end(middle); at++) {
        int third = own.entries()[at];
        if (pending[third] > 0) {
          counts.addAndGet(third, pending[third]);
        }
        pending[third] = 0;
        arcsToMiddle[third] = 0;
      }
    }
  }
}
