package org.graphmine.partitioners.multilevel;

import org.graphmine.partitioners.multilevel.MutablePartition.Move;

/**
 * Brings the parts under the cap, by evicting the vertices that cost the least cut for their
 * weight. With unit weights it always succeeds, since some part has room while another is too full.
 */
final class Rebalancing {
  /** A neighbour is looked at again when it loses one part in so many of its own tie. */
  private static final int REQUEUE_FRACTION = 8;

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
      evictWhatFits();
      before = partition.overload();
      spreadWhatDoesNotFit();
    }
  }

  private void evictWhatFits() {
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
        if (queue.hasAbove(priority(vertex, move))) {
          queue.add(vertex, priority(vertex, move));
        } else {
          evict(vertex, move.target());
        }
      }
    }
  }

  /** Neighbours that stay behind are queued again, since they may now be cheap to take along. */
  private void evict(int vertex, int target) {
    int source = partition.partOf(vertex);
    partition.move(vertex, target);
    for (int at = graph.starts[vertex]; at < graph.starts[vertex + 1]; at++) {
      int other = graph.neighbours[at];
      if (partition.partOf(other) == source
          && graph.edgeWeight(at) >= partition.ownTie(other) / REQUEUE_FRACTION
          && isEvictable(other)) {
        queue.add(other, priority(other, bestMove(other)));
      }
    }
  }

  /**
   * Overfills the lightest part where that is the lesser evil; it may have lighter ones to shed.
   */
  private void spreadWhatDoesNotFit() {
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
