package org.graphmine.computations.paths;

import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.BitSet;
import org.graphmine.engine.block.Adjacency;

/**
 * Dijkstra's algorithm on one block. It starts from whichever vertices have been offered a shorter
 * distance, so it can go on when other blocks find shorter paths. Without weights it is
 * breadth-first search, and only the offered vertices pass through the heap.
 */
final class Dijkstra {
  /** Stands for a sum of weights that overflows, which must not look like a missing path. */
  static final double TOO_FAR = Double.MAX_VALUE;

  private final Adjacency targets;
  private final int vertices;
  private final double[] distances;
  private final DoubleHeapIndirectPriorityQueue heap;

  /** Without weights, vertices are found in the order of their distances. */
  private final IntArrayFIFOQueue found = new IntArrayFIFOQueue();

  /** Lowers the given distances, one for each slot, in place. */
  Dijkstra(Adjacency targets, double[] distances) {
    this.targets = targets;
    this.vertices = targets.from().length;
    this.distances = distances;
    this.heap = new DoubleHeapIndirectPriorityQueue(distances);
  }

  /** Tells an own vertex about a path to it. */
  void offer(int vertex, double distance) {
    if (distance < distances[vertex]) {
      distances[vertex] = distance;
      if (heap.contains(vertex)) {
        heap.changed(vertex);
      } else {
        heap.enqueue(vertex);
      }
    }
  }

  /** Follows the offers as far as the block goes, and returns the ghosts that came nearer. */
  BitSet settle() {
    BitSet nearerGhosts = new BitSet();
    while (!heap.isEmpty() || !found.isEmpty()) {
      boolean fromHeap =
          found.isEmpty()
              || (!heap.isEmpty() && distances[heap.first()] < distances[found.firstInt()]);
      relaxArcs(fromHeap ? heap.dequeue() : found.dequeueInt(), nearerGhosts);
    }
    return nearerGhosts;
  }

  private void relaxArcs(int vertex, BitSet nearerGhosts) {
    double start = distances[vertex];
    for (int edge = targets.from()[vertex], end = targets.to()[vertex]; edge < end; edge++) {
      int slot = targets.slots()[edge];
      double distance = Math.min(start + targets.value(edge), TOO_FAR);
      if (distance >= distances[slot]) {
        continue;
      }
      if (slot >= vertices) {
        distances[slot] = distance;
        nearerGhosts.set(slot);
      } else if (targets.values() != null || heap.contains(slot)) {
        offer(slot, distance);
      } else {
        distances[slot] = distance;
        found.enqueue(slot);
      }
    }
  }
}
