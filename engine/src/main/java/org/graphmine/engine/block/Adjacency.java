package org.graphmine.engine.block;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A list of slots for each of a block's own vertices: those of vertex v are {@code slots[from[v]]}
 * up to, and without, {@code slots[to[v]]}. No list holds a slot twice.
 *
 * @param values beside the slots, each edge's weight or time, if the graph was read with those
 */
public record Adjacency(int[] from, int[] to, int[] slots, double @Nullable [] values)
    implements Serializable {
  public Adjacency(int[] from, int[] to, int[] slots) {
    this(from, to, slots, null);
  }

  /** The value of the edge at an index of {@link #slots}; 1 if edges have none. */
  public double value(int edge) {
    return values == null ? 1 : values[edge];
  }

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
