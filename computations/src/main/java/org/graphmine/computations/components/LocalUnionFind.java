package org.graphmine.computations.components;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * HCC's diagonal iteration, done at once by union-find: the <i>pieces</i> into which a block's own
 * edges join its slots.
 *
 * <p>All threads share one forest, without locks (Anderson and Woll, 1991). A root is linked by
 * compare-and-set, and always below a lower slot, so the leaders do not depend on the order of the
 * links. Other reads and writes can be plain, since an outdated parent is still an ancestor.
 */
public final class LocalUnionFind {
  private static final VarHandle PARENT = MethodHandles.arrayElementVarHandle(int[].class);

  private LocalUnionFind() {}

  /**
   * For each slot, the <i>leader</i> of its piece: the lowest slot in it. That is an own vertex,
   * unless the slot is a ghost without edges, as in a snapshot.
   */
  public static int[] leaders(Adjacency neighbours, int slots, ThreadPool threads) {
    int[] parent = new int[slots];
    Arrays.setAll(parent, slot -> slot);
    neighbours
        .chunks(threads)
        .forEach(
            (from, to) -> {
              for (int vertex = from; vertex < to; vertex++) {
                joinRow(neighbours, vertex, parent);
              }
            });
    // A parent is never above its child, so one pass upwards flattens every tree.
    Arrays.setAll(parent, slot -> parent[parent[slot]]);
    return parent;
  }

  private static void joinRow(Adjacency neighbours, int vertex, int[] parent) {
    int[] slots = neighbours.slots();
    int root = find(vertex, parent);
    for (int edge = neighbours.from()[vertex], end = neighbours.to()[vertex]; edge < end; edge++) {
      if (parent[slots[edge]] != root) {
        root = join(root, slots[edge], parent);
      }
    }
  }

  /** Returns an ancestor of both slots. */
  private static int join(int one, int other, int[] parent) {
    int low = one;
    int high = other;
    while (true) {
      int first = find(low, parent);
      int second = find(high, parent);
      low = Math.min(first, second);
      high = Math.max(first, second);
      if (low == high || PARENT.compareAndSet(parent, high, high, low)) {
        return low;
      }
    }
  }

  /** Halves the path on the way. It never writes to a root, which another thread may be linking. */
  private static int find(int slot, int[] parent) {
    int at = slot;
    for (int up; (up = parent[at]) != at; ) {
      int grandparent = parent[up];
      if (grandparent != up) {
        parent[at] = grandparent;
      }
      at = grandparent;
    }
    return at;
  }
}
