package org.graphmine.computations.communities;

import org.graphmine.engine.block.Adjacency;

/**
 * Finds the community to which a node should move to raise the modularity most. Ties go to its own
 * community, and then to the lowest label. Each thread has its own finder.
 */
final class MoveFinder {
  /** In place of a label: a new community of the node alone. */
  static final int ALONE = -1;

  private final LevelGraph graph;
  private final double penalty;
  private final int[] labelOf;
  private final double[] labelVolumes;
  private final LabelWeights sums = new LabelWeights();
  private double weightGained;

  /**
   * A finder that reads the given arrays as they change.
   *
   * @param penalty the resolution, divided by the volume of the whole graph
   */
  MoveFinder(LevelGraph graph, double penalty, int[] labelOf, double[] labelVolumes) {
    this.graph = graph;
    this.penalty = penalty;
    this.labelOf = labelOf;
    this.labelVolumes = labelVolumes;
  }

  /** The best of the node's own label, its neighbours' labels and {@link #ALONE}. */
  int best(int node) {
    sums.reset(graph.rows().degree(node));
    graph.addRow(node, labelOf, sums);
    return choose(node);
  }

  /** The same among the neighbours that are in the node's own part. */
  int bestInPart(int node, int[] partOf) {
    Adjacency rows = graph.rows();
    sums.reset(rows.degree(node));
    for (int edge = rows.from()[node], end = rows.to()[node]; edge < end; edge++) {
      int neighbour = rows.slots()[edge];
      if (partOf[neighbour] == partOf[node]) {
        sums.add(labelOf[neighbour], rows.value(edge));
      }
    }
    return choose(node);
  }

  private int choose(int node) {
    int own = labelOf[node];
    double cost = penalty * graph.volumes()[node];
    double ownWeight = 0;
    int best = ALONE;
    double bestWeight = 0;
    double bestScore = 0;
    for (int index = 0; index < sums.size(); index++) {
      int label = sums.label(index);
      double weight = sums.weight(index);
      if (label == own) {
        ownWeight = weight;
      } else if (weight >= bestScore) {
        double score = weight - cost * labelVolumes[label];
        if (score > bestScore || (score == bestScore && label < best)) {
          best = label;
          bestWeight = weight;
          bestScore = score;
        }
      }
    }
    weightGained = bestWeight - ownWeight;
    return improves(node, best, weightGained) ? best : own;
  }

  /** How much more weight lies inside communities after the move that was found last. */
  double weightGained() {
    return weightGained;
  }

  /** Whether a move raises the modularity, at the present volumes. */
  boolean improves(int node, int target, double gained) {
    double volume = graph.volumes()[node];
    double joined = target == ALONE ? 0 : labelVolumes[target];
    return gained > penalty * volume * (joined - (labelVolumes[labelOf[node]] - volume));
  }
}
