package org.graphmine.partitioners.streaming;

/** How many neighbours one vertex has in each part. Filling it costs the degree, not k. */
final class NeighbourCounts {
  /** The part of a vertex that has not arrived yet. */
  static final int UNPLACED = -1;

  private final int[] counts;
  private final int[] occupied;
  private int size;
  private int total;

  NeighbourCounts(int parts) {
    counts = new int[parts];
    occupied = new int[parts];
  }

  /** Forgets the last vertex, and counts the placed ones among {@code neighbours[from, to)}. */
  void fill(int[] neighbours, int from, int to, int[] partOf) {
    while (size > 0) {
      counts[occupied[--size]] = 0;
    }
    total = 0;
    for (int at = from; at < to; at++) {
      int part = partOf[neighbours[at]];
      if (part != UNPLACED) {
        total++;
        if (counts[part]++ == 0) {
          occupied[size++] = part;
        }
      }
    }
  }

  int in(int part) {
    return counts[part];
  }

  int outside(int part) {
    return total - counts[part];
  }

  /** How many parts hold a neighbour. */
  int parts() {
    return size;
  }

  /** One of the parts that hold a neighbour. */
  int part(int index) {
    return occupied[index];
  }
}
