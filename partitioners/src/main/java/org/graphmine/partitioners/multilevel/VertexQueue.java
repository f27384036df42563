package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/** Vertices, highest priority first. A vertex may be in it many times: callers skip stale ones. */
final class VertexQueue {
  private final LongHeapPriorityQueue heap = new LongHeapPriorityQueue();

  void add(int vertex, float priority) {
    heap.enqueue((long) rank(priority) << Integer.SIZE | vertex);
  }

  /** Whether a vertex of this priority would have to wait for another. */
  boolean hasAbove(float priority) {
    return !heap.isEmpty() && heap.firstLong() >> Integer.SIZE < rank(priority);
  }

  int poll() {
    return (int) heap.dequeueLong();
  }

  boolean isEmpty() {
    return heap.isEmpty();
  }

  void clear() {
    heap.clear();
  }

  /** An int that falls as the priority rises. */
  private static int rank(float priority) {
    int bits = Float.floatToRawIntBits(priority);
    return ~(bits < 0 ? bits ^ Integer.MAX_VALUE : bits);
  }
}
