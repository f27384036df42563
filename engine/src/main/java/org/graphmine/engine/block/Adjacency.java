package org.graphmine.engine.block;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A list of slots for each of a block's own vertices: those of vertex v are {@code slots[from[v]]}
 * up to, and without, {@code slots[to[v]]}. No list holds a slot twice.
 */
public record Adjacency(int[] from, int[] to, int[] slots) implements Serializable {
  public int degree(int vertex) {
    return to[vertex] - from[vertex];
  }

  public long[] degrees() {
    long[] degrees = new long[from.length];
    Arrays.setAll(degrees, this::degree);
    return degrees;
  }

  /** The length of all lists together. */
  public long entries() {
    long entries = 0;
    for (int vertex = 0; vertex < from.length; vertex++) {
      entries += degree(vertex);
    }
    return entries;
  }
}
