package org.graphmine.partitioners.multilevel;

import org.graphmine.partitioners.multilevel.MutablePartition.Move;

/**
 * Brings the parts under the cap, by evicting the vertices that increase the cut least for their
 * weight. With unit weights it always succeeds, since some part is below the cap whenever another
 * is above it.
 */
final class Rebalancing {
  /** A neighbour is queued again when it loses at least 1/8 of its internal weight. */
  private static final int REQUEUE_DIVISOR = 8;

  private final MutablePartition partition;
  private final WeightedGraph graph;
  private final VertexQueue queue = new VertexQueue();

  Rebalancing(MutablePartition partition) {
    this.partition = partition;
    this.graph = partition.graph;
  }

  void run() {
    long before = Long.MAX_VALUE;
    while (partition.overload() > 0 && partition.overload() < before) {
      evictFittingVertices();
      before = partition.overload();
      moveOversizedVertices();
    }
  }

  private void evictFittingVertices() {
    queue.clear();
    for (int vertex = 0; vertex < graph.vertices(); vertex++) {
      if (isEvictable(vertex)) {
        queue.add(vertex, priority(vertex, bestMove(vertex)));
      }
    }
    while (partition.overload() > 0 && !queue.isEmpty()) {
      int vertex = queue.poll();
      if (isEvictable(vertex)) {
        Move move = bestMove(vertex);
        if (queue.hasHigherPriority(priority(vertex, move))) {
          queue.add(vertex, priority(vertex, move));
        } else {
          evict(vertex, move.target());
        }
      }
    }
  }

  /** Neighbours that stay behind are queued again, since they may now be cheap to move too. */
  private void evict(int vertex, int target) {
    int source = partition.partOf(vertex);
    partition.move(vertex, target);
    for (int at = graph.starts[vertex]; at < graph.starts[vertex + 1]; at++) {
      int other = graph.neighbours[at];
      if (partition.partOf(other) == source
          && graph.edgeWeight(at) >= partition.internalWeight(other) / REQUEUE_DIVISOR
          && isEvictable(other)) {
        queue.add(other, priority(other, bestMove(other)));
      }
    }
  }

  /**
   * Overloads the lightest part if that reduces the total overload. That part may have lighter
   * vertices that can then be evicted.
   */
  private void moveOversizedVertices() {
    for (int vertex = 0; vertex < graph.vertices() && partition.overload() > 0; vertex++) {
      int own = partition.partOf(vertex);
      int weight = graph.weights[vertex];
      long added = partition.load(partition.lightest()) - partition.cap + weight;
      if (weight > 0
          && partition.excess(own) > 0
          && added < Math.min(weight, partition.excess(own))) {
        partition.move(vertex, partition.lightest());
      }
    }
  }

  private boolean isEvictable(int vertex) {
    return partition.excess(partition.partOf(vertex)) > 0
        && graph.weights[vertex] > 0
        && graph.weights[vertex] <= partition.cap - partition.load(partition.lightest());
  }

  private Move bestMove(int vertex) {
    return partition.bestMove(vertex, partition.cap - graph.weights[vertex]);
  }

  private float priority(int vertex, Move move) {
    return move.gain() / (float) graph.weights[vertex];
  }
}
