package org.graphmine.partitioners.multilevel;

import org.graphmine.partitioners.Penalty;
import org.graphmine.partitioners.scoring.NeighbourCounts;
import org.graphmine.partitioners.scoring.PartChoice;

/**
 * Restreams a partition: each vertex goes to the part with the best Fennel score, among those that
 * have room and do not raise the cut. The penalty drains full parts, which makes room for others.
 */
final class FennelRefinement {
  private static final int MAX_PASSES = 3;

  private FennelRefinement() {}

  static void run(MutablePartition partition, Penalty penalty) {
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

  private static int bestPart(MutablePartition partition, Penalty penalty, int vertex) {
    int own = partition.partOf(vertex);
    int ownTie = partition.ownTie(vertex);
    if (partition.isLast(vertex) || ownTie > partition.graph.strengths[vertex] - ownTie) {
      return own;
    }
    int weight = partition.graph.weights[vertex];
    NeighbourCounts counts = partition.ties(vertex);
    return PartChoice.amongNeighbours(
        own,
        counts,
        part -> counts.count(part) >= ownTie && partition.load(part) <= partition.cap - weight,
        part ->
            penalty.score(
                counts.count(part), weight, partition.load(part) - (part == own ? weight : 0)));
  }
}
