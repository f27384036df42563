package org.graphmine.computations.communities;

import java.util.Arrays;

/**
 * Adds up the weights of a row's edges by the label at their far ends. It is a hash table of which
 * each row uses only as much as it needs, so it stays in the cache however many labels there are.
 */
final class LabelWeights {
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  /** One more than the index of a label, or 0 in an empty cell. */
  private int[] cells = {};

  private int[] labels = {};
  private double[] weights = {};
  private int shift = Integer.SIZE - 1;
  private int mask = -1;
  private int size;

  /** Empties the table, and makes room for a number of labels. */
  void reset(int capacity) {
    Arrays.fill(cells, 0, mask + 1, 0);
    size = 0;
    // At most half of the cells are used.
    shift = Math.max(2, Integer.numberOfLeadingZeros(capacity | 1) - 1);
    mask = -1 >>> shift;
    if (cells.length <= mask) {
      cells = new int[mask + 1];
      labels = new int[mask / 2 + 1];
      weights = new double[mask / 2 + 1];
    }
  }

  void add(int label, double weight) {
    int cell = (label * GOLDEN_RATIO) >>> shift;
    for (int entry; (entry = cells[cell]) != 0; cell = (cell + 1) & mask) {
      if (labels[entry - 1] == label) {
        weights[entry - 1] += weight;
        return;
      }
    }
    labels[size] = label;
    weights[size] = weight;
    cells[cell] = ++size;
  }

  /** The number of distinct labels. They are indexed in the order in which they first came. */
  int size() {
    return size;
  }

  int label(int index) {
    return labels[index];
  }

  double weight(int index) {
    return weights[index];
  }
}
