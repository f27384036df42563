package org.graphmine.computations.peeling;

import java.util.Arrays;

/**
 * A priority queue of vertices, keyed by a count that is less than the number of vertices. Finding
 * the lowest or highest takes amortised O(1). Internal.
 */
public final class BucketQueue {
  public static final int NONE = -1;

  private final int[] first;
  private final int[] next;
  private final int[] previous;
  private int size;

  // Bounds on the counts in the queue.
  private int low;
  private int high;

  public BucketQueue(int vertices) {
    first = new int[vertices];
    Arrays.fill(first, NONE);
    next = new int[vertices];
    previous = new int[vertices];
  }

  public void add(int vertex, int count) {
    next[vertex] = first[count];
    previous[vertex] = NONE;
    if (first[count] != NONE) {
      previous[first[count]] = vertex;
    }
    first[count] = vertex;
    low = size == 0 ? count : Math.min(low, count);
    high = size == 0 ? count : Math.max(high, count);
    size++;
  }

  public void remove(int vertex, int count) {
    if (previous[vertex] == NONE) {
      first[count] = next[vertex];
    } else {
      next[previous[vertex]] = next[vertex];
    }
    if (next[vertex] != NONE) {
      previous[next[vertex]] = previous[vertex];
    }
    size--;
  }

  /** A vertex of the lowest count, or {@link #NONE}. */
  public int lowest() {
    while (size > 0 && first[low] == NONE) {
      low++;
    }
    return size == 0 ? NONE : first[low];
  }

  /** A vertex of the highest count, or {@link #NONE}. */
  public int highest() {
    while (size > 0 && first[high] == NONE) {
      high--;
    }
    return size == 0 ? NONE : first[high];
  }
}
