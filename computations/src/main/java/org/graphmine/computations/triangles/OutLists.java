package org.graphmine.computations.triangles;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.parallel.Chunks;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * The out-lists of a block's own vertices, with every slot renamed to its <i>rank</i>: its place in
 * the order of (degree, number), on which all blocks agree. The hubs, which fill the lists, then
 * lie together at the top.
 *
 * <p>All lists share one array. Each is sorted, and closed by {@code ~rank} of the vertex that it
 * belongs to, so that a scan from anywhere in a list finds both its end and its holder.
 */
final class OutLists implements Serializable {
  /** In {@link #starts}: the rank is a ghost's. */
  static final int GHOST = -1;

  private static final long serialVersionUID = 1;

  final int[] rankOf;
  final int[] slotOf;
  final int[] entries;

  /** By rank, where its list starts. */
  final int[] starts;

  /** Takes the degree and the number of every slot. */
  OutLists(Adjacency neighbours, long[] degrees, long[] numbers, ThreadPool threads) {
    slotOf = new int[degrees.length];
    Arrays.setAll(slotOf, slot -> slot);
    LongArrays.radixSortIndirect(slotOf, degrees, numbers, false);
    rankOf = new int[slotOf.length];
    for (int rank = 0; rank < slotOf.length; rank++) {
      rankOf[slotOf[rank]] = rank;
    }
    int[] lengths = new int[neighbours.from().length];
    Chunks chunks = neighbours.chunks(threads);
    chunks.forEach(
        (from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            lengths[vertex] = outDegree(neighbours, vertex) + 1;
          }
        });
    starts = new int[slotOf.length];
    Arrays.fill(starts, GHOST);
    int used = 0;
    for (int vertex = 0; vertex < lengths.length; vertex++) {
      starts[rankOf[vertex]] = used;
      used = Math.addExact(used, lengths[vertex]);
    }
    entries = new int[used];
    chunks.forEach(
        (from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            fill(neighbours, vertex);
          }
        });
  }

  private int outDegree(Adjacency neighbours, int vertex) {
    int[] slots = neighbours.slots();
    int rank = rankOf[vertex];
    int higher = 0;
    for (int edge = neighbours.from()[vertex], end = neighbours.to()[vertex]; edge < end; edge++) {
      higher += (rank - rankOf[slots[edge]]) >>> 31;
    }
    return higher;
  }

  private void fill(Adjacency neighbours, int vertex) {
    int[] slots = neighbours.slots();
    int rank = rankOf[vertex];
    int start = starts[rank];
    int used = start;
    for (int edge = neighbours.from()[vertex], end = neighbours.to()[vertex]; edge < end; edge++) {
      int other = rankOf[slots[edge]];
      entries[used] = other;
      used += (rank - other) >>> 31;
    }
    Arrays.sort(entries, start, used);
    entries[used] = ~rank;
  }
}
