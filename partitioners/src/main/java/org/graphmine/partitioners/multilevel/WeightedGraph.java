package org.graphmine.partitioners.multilevel;

import java.util.Arrays;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.IntWeights;
import org.graphmine.partitioners.Penalty;
import org.graphmine.partitioners.scoring.NeighbourCounts;
import org.jspecify.annotations.Nullable;

/**
 * One level of the hierarchy, as compressed sparse rows. The weight of a vertex or edge is the sum
 * of those that were contracted into it, so a partition has the same cut and loads on every level.
 */
final class WeightedGraph {
  final int[] starts;
  final int[] neighbours;
  final int[] weights;

  /** For each vertex, the weight of its edges. */
  final int[] weightedDegrees;

  final long totalWeight;

  /** Null for an input whose edges all weigh 1. */
  private final int @Nullable [] edgeWeights;

  WeightedGraph(int[] starts, int[] neighbours, int[] weights, int @Nullable [] edgeWeights) {
    this.starts = starts;
    this.neighbours = neighbours;
    this.weights = weights;
    this.edgeWeights = edgeWeights;
    this.totalWeight = Arrays.stream(weights).asLongStream().sum();
    this.weightedDegrees = new int[weights.length];
    for (int vertex = 0; vertex < weights.length; vertex++) {
      for (int at = starts[vertex]; at < starts[vertex + 1]; at++) {
        weightedDegrees[vertex] += edgeWeight(at);
      }
    }
  }

  static WeightedGraph of(SimpleGraph graph, Balance balance) {
    return new WeightedGraph(
        graph.starts(),
        graph.neighbours(),
        IntWeights.ofVertices(graph, balance),
        IntWeights.ofEdges(graph));
  }

  /** Fennel's penalty, in the units of this graph's weights. */
  Penalty penalty(int parts) {
    double edgeWeight = Arrays.stream(weightedDegrees).asLongStream().sum() / 2.0;
    return Penalty.ofTotals(parts, Penalty.DEFAULT_GAMMA, totalWeight, edgeWeight);
  }

  int vertices() {
    return weights.length;
  }

  /** The number of arcs: two for each edge. */
  int arcs() {
    return starts[vertices()];
  }

  int degree(int vertex) {
    return starts[vertex + 1] - starts[vertex];
  }

  int edgeWeight(int at) {
    return edgeWeights == null ? 1 : edgeWeights[at];
  }

  /** Adds each edge of a vertex to the counts, under the label of its other end. */
  void countNeighbours(int vertex, int[] labels, NeighbourCounts counts) {
    for (int at = starts[vertex], end = starts[vertex + 1]; at < end; at++) {
      counts.add(labels[neighbours[at]], edgeWeight(at));
    }
  }
}
