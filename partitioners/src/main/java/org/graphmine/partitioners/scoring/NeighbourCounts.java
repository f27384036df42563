package org.graphmine.partitioners.scoring;

import java.io.Serializable;

/**
 * Counts neighbours by a label, such as their part or cluster. An edge of weight w counts w times.
 * Listing and clearing take time in proportion to the labels that occur, not to all labels.
 */
public final class NeighbourCounts implements Serializable {
  /** The part of a vertex that has not been placed yet. */
  public static final int UNPLACED = -1;

  private static final long serialVersionUID = 1;

  private final int[] counts;
  private final int[] labels;
  private int size;

  /** Takes labels in {@code [0, labelCount)}. */
  public NeighbourCounts(int labelCount) {
    counts = new int[labelCount];
    labels = new int[labelCount + 1];
  }

  /** Adds an edge, whose weight must be positive. */
  public void add(int label, int weight) {
    // The label is always written, and kept only if it is new: for clusters a branch is
    // unpredictable.
    labels[size] = label;
    size += (counts[label] - 1) >>> 31;
    counts[label] += weight;
  }

  /** Clears the counts, and counts the placed vertices in {@code neighbours[from, to)} by part. */
  public void recount(int[] neighbours, int from, int to, int[] partOf) {
    clear();
    int found = 0;
    for (int at = from; at < to; at++) {
      int part = partOf[neighbours[at]];
      if (part != UNPLACED && counts[part]++ == 0) {
        labels[found++] = part;
      }
    }
    size = found;
  }

  public int count(int label) {
    return counts[label];
  }

  /** The number of labels that occur. */
  public int size() {
    return size;
  }

  /** One of the labels that occur, in the order in which they were first added. */
  public int label(int index) {
    return labels[index];
  }

  public void clear() {
    while (size > 0) {
      counts[labels[--size]] = 0;
    }
  }
}
