package org.graphmine.computations.components;

import java.util.Arrays;
import org.graphmine.engine.block.Adjacency;

/**
 * HCC's diagonal iteration, done at once by union-find: the <i>pieces</i> into which a block's own
 * edges join its slots.
 */
final class LocalPieces {
  private LocalPieces() {}

  /**
   * For each slot, the <i>leader</i> of its piece: the lowest slot in it. That is an own vertex,
   * unless the slot is a ghost without edges, as in a snapshot.
   */
  static int[] leaders(Adjacency neighbours, int slots) {
    int[] parent = new int[slots];
    Arrays.setAll(parent, slot -> slot);
    for (int vertex = 0; vertex < neighbours.from().length; vertex++) {
      joinRow(neighbours, vertex, parent);
    }
    // A parent is never above its child, so one pass upwards flattens every tree.
    Arrays.setAll(parent, slot -> parent[parent[slot]]);
    return parent;
  }

  private static void joinRow(Adjacency neighbours, int vertex, int[] parent) {
    int[] slots = neighbours.slots();
    int root = find(vertex, parent);
    for (int edge = neighbours.from()[vertex], end = neighbours.to()[vertex]; edge < end; edge++) {
      if (parent[slots[edge]] != root) {
        int other = find(slots[edge], parent);
        parent[Math.max(root, other)] = Math.min(root, other);
        root = Math.min(root, other);
      }
    }
  }

  private static int find(int slot, int[] parent) {
    int at = slot;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
