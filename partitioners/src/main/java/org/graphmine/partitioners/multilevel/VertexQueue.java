package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/** Vertices, highest priority first. A vertex may be in it many times: callers skip stale ones. */
final class VertexQueue {
  private final LongHeapPriorityQueue heap = new LongHeapPriorityQueue();

  void add(int vertex, float priority) {
    heap.enqueue((long) sortKey(priority) << Integer.SIZE | vertex);
  }

  /** Whether the queue holds a vertex of higher priority. */
  boolean hasHigherPriority(float priority) {
    return !heap.isEmpty() && heap.firstLong() >> Integer.SIZE < sortKey(priority);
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

  /** Maps priorities to ints in reverse order, since the heap returns its minimum. */
  private static int sortKey(float priority) {
    int bits = Float.floatToRawIntBits(priority);
    return ~(bits < 0 ? bits ^ Integer.MAX_VALUE : bits);
  }
}
