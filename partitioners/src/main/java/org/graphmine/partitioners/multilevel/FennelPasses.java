package org.graphmine.partitioners.multilevel;

import org.graphmine.partitioners.Penalty;

/**
 * Restreams a partition: each vertex goes to the part with the best Fennel score, among those that
 * have room and do not raise the cut. The penalty drains full parts, which makes room for others.
 */
final class FennelPasses {
  private static final int MAX_PASSES = 3;

  private FennelPasses() {}

  static void run(Partition partition, Penalty penalty) {
    boolean moved = true;
    for (int pass = 0; pass < MAX_PASSES && moved; pass++) {
      moved = false;
      for (int vertex = 0; vertex < partition.graph.vertices(); vertex++) {
        int target = bestPart(partition, penalty, vertex);
        if (target != partition.partOf(vertex)) {
          partition.move(vertex, target);
          moved = true;
        }
      }
    }
  }

  private static int bestPart(Partition partition, Penalty penalty, int vertex) {
    int own = partition.partOf(vertex);
    int ownTie = partition.ownTie(vertex);
    if (partition.isLast(vertex) || ownTie > partition.graph.strengths[vertex] - ownTie) {
      return own;
    }
    int weight = partition.graph.weights[vertex];
    int best = own;
    double bestScore = ownTie - weight * penalty.at(partition.load(own) - weight);
    Tally ties = partition.ties(vertex);
    for (int index = 0; index < ties.size(); index++) {
      int part = ties.label(index);
      if (ties.sum(part) >= ownTie && partition.load(part) <= partition.cap - weight) {
        double score = ties.sum(part) - weight * penalty.at(partition.load(part));
        if (score > bestScore) {
          best = part;
          bestScore = score;
        }
      }
    }
    return best;
  }
}
