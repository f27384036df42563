package org.graphmine.engine.triangles;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.parallel.Chunks;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.sparse.SparseRows;

/**
 * A graph with every edge directed at its end of higher <i>rank</i>: the position in the order of
 * (degree, number), on which all blocks agree. No out-list then has more than √(2m) entries, so
 * intersecting them finds all triangles in O(m^1.5). The entries are ranks, so the hubs, which are
 * the most frequent entries, are close together in any array that is indexed by them.
 *
 * <p>All lists share one array. Each is terminated by {@code ~rank} of its source vertex, so that a
 * scan from anywhere in a list finds both its end and its source.
 */
public final class OutLists implements Serializable {
  /** The {@link #start} of a vertex that another block owns, and that has no list here. */
  public static final int GHOST = -1;

  private static final long serialVersionUID = 1;

  private final int[] rankOf;
  private final int[] slotOf;
  private final int[] entries;
  private final int[] starts;
  private final int[] ends;

  /**
   * The sorted out-lists of a block's own vertices, given the degree and the number of every slot.
   */
  public static OutLists of(
      Adjacency neighbours, long[] degrees, long[] numbers, ThreadPool threads) {
    int[] byNumber = new int[degrees.length];
    long highestDegree = 0;
    for (int slot = 0; slot < degrees.length; slot++) {
      byNumber[slot] = slot;
      highestDegree = Math.max(highestDegree, degrees[slot]);
    }
    // Own vertices are in the order of their numbers already.
    if (degrees.length > neighbours.from().length) {
      LongArrays.radixSortIndirect(byNumber, numbers, false);
    }
    int[] slotOf =
        SparseRows.groupBy(
                byNumber, Math.toIntExact(highestDegree + 1), slot -> (int) degrees[slot])
            .entries();
    return new OutLists(neighbours, slotOf, /* sorted= */ true, threads);
  }

  /**
   * The unsorted out-lists of a whole graph, built on the calling thread. Its vertices are the
   * slots.
   */
  public static OutLists of(SimpleGraph graph) {
    int vertices = graph.vertices();
    int[] slotOf =
        SparseRows.groupBy(IntStream.range(0, vertices).toArray(), vertices, graph::degree)
            .entries();
    int[] from = Arrays.copyOf(graph.starts(), vertices);
    int[] to = Arrays.copyOfRange(graph.starts(), 1, vertices + 1);
    try (ThreadPool thread = new ThreadPool(1)) {
      return new OutLists(
          new Adjacency(from, to, graph.neighbours()), slotOf, /* sorted= */ false, thread);
    }
  }

  private OutLists(Adjacency neighbours, int[] slotOf, boolean sorted, ThreadPool threads) {
    this.slotOf = slotOf;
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
    ends = new int[slotOf.length];
    int used = 0;
    for (int vertex = 0; vertex < lengths.length; vertex++) {
      starts[rankOf[vertex]] = used;
      used = Math.addExact(used, lengths[vertex]);
    }
    entries = new int[used];
    chunks.forEach(
        () -> new RankSorter(slotOf.length),
        (sorter, from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            fill(neighbours, vertex);
            if (sorted) {
              sorter.sort(entries, starts[rankOf[vertex]], ends[rankOf[vertex]]);
            }
          }
        });
  }

  /** The number of slots, and so of ranks. */
  public int size() {
    return starts.length;
  }

  public int rankOf(int slot) {
    return rankOf[slot];
  }

  public int slotOf(int rank) {
    return slotOf[rank];
  }

  /** All lists, each with its terminator. Callers must not change the array. */
  public int[] entries() {
    return entries;
  }

  /** The index in {@link #entries} of the list of a rank, or {@link #GHOST}. */
  public int start(int rank) {
    return starts[rank];
  }

  /** The index of the terminator of the list of a rank. */
  public int end(int rank) {
    return ends[rank];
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
    int used = starts[rank];
    for (int edge = neighbours.from()[vertex], end = neighbours.to()[vertex]; edge < end; edge++) {
      int other = rankOf[slots[edge]];
      entries[used] = other;
      used += (rank - other) >>> 31;
    }
    entries[used] = ~rank;
    ends[rank] = used;
  }
}
