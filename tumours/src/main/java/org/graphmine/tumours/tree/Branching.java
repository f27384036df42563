package org.graphmine.tumours.tree;

/**
 * The tree of Desper et al. (1999), which maximises the sum of ln(n_ij / (n_j (n_i + n_j))) over
 * its edges i to j.
 *
 * <p>Each j is a child once, so the factor n_j is the same in every tree. The rest is symmetric,
 * and the best branching is the maximum spanning tree under n_ij / (n_i + n_j). Prim's method grows
 * it from the root, in time quadratic in the events.
 */
final class Branching {
  private Branching() {}

  /** Each node's parent; the root's is itself. The earlier node wins a tie. */
  static int[] parents(int[][] together) {
    int nodes = together.length;
    int[] parents = new int[nodes];
    double[] best = new double[nodes];
    boolean[] inTree = new boolean[nodes];
    for (int added = 0; added >= 0; ) {
      inTree[added] = true;
      int next = -1;
      for (int node = 1; node < nodes; node++) {
        if (inTree[node]) {
          continue;
        }
        double weight = weight(together, added, node);
        if (weight > best[node]) {
          best[node] = weight;
          parents[node] = added;
        }
        if (next < 0 || best[node] > best[next]) {
          next = node;
        }
      }
      added = next;
    }
    return parents;
  }

  static double weight(int[][] together, int i, int j) {
    return together[i][j] == 0 ? 0 : together[i][j] / ((double) together[i][i] + together[j][j]);
  }
}
