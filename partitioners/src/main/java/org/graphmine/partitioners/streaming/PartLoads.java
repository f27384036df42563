package org.graphmine.partitioners.streaming;

/** The load of each part, with a tournament tree that finds the lightest part in O(1). */
final class PartLoads {
  private final double[] weights;
  private final int[] sizes;

  /** Node i holds the lighter of the nodes 2i and 2i + 1. The leaves are the parts. */
  private final int[] winners;

  private int empty;

  PartLoads(int parts) {
    weights = new double[parts];
    sizes = new int[parts];
    winners = new int[2 * parts];
    empty = parts;
    for (int node = 2 * parts - 1; node > 0; node--) {
      winners[node] = node >= parts ? node - parts : winnerAt(node);
    }
  }

  double of(int part) {
    return weights[part];
  }

  int emptyParts() {
    return empty;
  }

  /** As long as any part is empty, this is an empty one. */
  int lightest() {
    return winners[1];
  }

  /** Adds a vertex, in O(log k). */
  void add(int part, double weight) {
    weights[part] += weight;
    empty -= sizes[part]++ == 0 ? 1 : 0;
    for (int node = (weights.length + part) / 2; node > 0 && winners[node] == part; node /= 2) {
      winners[node] = winnerAt(node);
    }
  }

  /** A strict order: by weight, then by vertex count, then by part number. */
  boolean isLighter(int part, int other) {
    if (weights[part] != weights[other]) {
      return weights[part] < weights[other];
    }
    return sizes[part] != sizes[other] ? sizes[part] < sizes[other] : part < other;
  }

  private int winnerAt(int node) {
    int left = winners[2 * node];
    int right = winners[2 * node + 1];
    return isLighter(left, right) ? left : right;
  }
}
