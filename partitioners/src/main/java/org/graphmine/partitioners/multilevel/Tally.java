package org.graphmine.partitioners.multilevel;

/** Sums positive weights by label. Listing and clearing cost only as much as the labels in use. */
final class Tally {
  private final int[] sums;
  private final int[] labels;
  private int size;

  Tally(int labelCount) {
    sums = new int[labelCount];
    labels = new int[labelCount + 1];
  }

  void add(int label, int weight) {
    // Always written and only sometimes kept, since a branch here cannot be predicted.
    labels[size] = label;
    size += (sums[label] - 1) >>> 31;
    sums[label] += weight;
  }

  int size() {
    return size;
  }

  int label(int index) {
    return labels[index];
  }

  int sum(int label) {
    return sums[label];
  }

  void clear() {
    while (size > 0) {
      sums[labels[--size]] = 0;
    }
  }
}
