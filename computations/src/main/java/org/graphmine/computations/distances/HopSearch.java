package org.graphmine.computations.distances;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;
import org.graphmine.engine.block.Adjacency;

/**
 * One thread's breadth-first search. It lowers the distances in an array from <i>seeds</i>, which
 * may start at different distances, and so can also resume a search with what other blocks found.
 */
final class HopSearch {
  static final int UNREACHED = Integer.MAX_VALUE;

  private final int[] from;
  private final int[] to;
  private final int[] slots;
  private final int[] queue;
  private int lowered;

  /** {@code slotCount} includes the ghosts, which are reached but have no edges here. */
  HopSearch(Adjacency edges, int slotCount) {
    this.from = edges.from();
    this.to = edges.to();
    this.slots = edges.slots();
    this.queue = new int[slotCount];
  }

  /** Seeds sort by their distance. A source's seed is just its number. */
  static long seed(int vertex, int hops) {
    return (long) hops << Integer.SIZE | vertex;
  }

  private static int hopsOf(long seed) {
    return (int) (seed >>> Integer.SIZE);
  }

  static int[] unreached(int slotCount) {
    int[] hops = new int[slotCount];
    Arrays.fill(hops, UNREACHED);
    return hops;
  }

  void run(int[] hops, int source) {
    run(hops, LongArrayList.of(source), UNREACHED);
  }

  /** Lowers the distances up to {@code maxHops}, in time linear in the edges of what it lowers. */
  void run(int[] hops, LongList seeds, int maxHops) {
    long[] sorted = seeds.toLongArray();
    Arrays.sort(sorted);
    lowered = 0;
    for (int head = 0, next = 0; head < lowered || next < sorted.length; ) {
      int hop = head < lowered ? hops[queue[head]] : hopsOf(sorted[next]);
      for (; next < sorted.length && hopsOf(sorted[next]) == hop; next++) {
        int vertex = (int) sorted[next];
        if (hop < hops[vertex]) {
          hops[vertex] = hop;
          queue[lowered++] = vertex;
        }
      }
      int end = lowered;
      if (hop < maxHops) {
        lowerNeighbours(hops, head, end, hop + 1);
      }
      head = end;
    }
  }

  private void lowerNeighbours(int[] hops, int head, int end, int hop) {
    int tail = end;
    for (int at = head; at < end; at++) {
      int vertex = queue[at];
      if (vertex < from.length) {
        for (int edge = from[vertex], last = to[vertex]; edge < last; edge++) {
          int other = slots[edge];
          if (hop < hops[other]) {
            hops[other] = hop;
            queue[tail++] = other;
          }
        }
      }
    }
    lowered = tail;
  }

  /** How many distances the last search lowered. */
  int lowered() {
    return lowered;
  }

  /** The slots that the last search lowered, nearest first. */
  int loweredSlot(int place) {
    return queue[place];
  }
}
