package org.graphmine.partitioners.multilevel;

import org.graphmine.partitioners.Penalty;
import org.graphmine.partitioners.scoring.NeighbourCounts;
import org.graphmine.partitioners.scoring.PartChoice;

/**
 * Restreams a partition: each vertex goes to the part with the best Fennel score, among those where
 * it fits without increasing the cut. The penalty moves vertices out of full parts, which frees
 * capacity for later moves.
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
    int internalWeight = partition.internalWeight(vertex);
    if (partition.isAloneInPart(vertex)
        || internalWeight > partition.graph.weightedDegrees[vertex] - internalWeight) {
      return own;
    }
    int weight = partition.graph.weights[vertex];
    NeighbourCounts counts = partition.neighbourCounts(vertex);
    return PartChoice.amongNeighbours(
        own,
        counts,
        part ->
            counts.count(part) >= internalWeight && partition.load(part) <= partition.cap - weight,
        part ->
            penalty.score(
                counts.count(part), weight, partition.load(part) - (part == own ? weight : 0)));
  }
}
