package org.graphmine.engine.block;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.graphmine.engine.parallel.Chunks;
import org.graphmine.engine.parallel.ThreadPool;
import org.jspecify.annotations.Nullable;

/**
 * A list of slots for each of a block's own vertices: those of vertex v are {@code slots[from[v]]}
 * up to but excluding {@code slots[to[v]]}. A slot is the block's local number for a vertex: see
 * {@link Boundary}. No list holds a slot twice, and the lists lie in the order of their vertices.
 *
 * @param values parallel to the slots: each edge's weight or time, if the graph was read with those
 */
public record Adjacency(int[] from, int[] to, int[] slots, double @Nullable [] values)
    implements Serializable {
  /** Chooses among the edges of one list. */
  public interface EdgeTest {
    boolean keeps(int vertex, int edge);
  }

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

  /** The vertices, in chunks of about equally many edges. */
  public Chunks chunks(ThreadPool threads) {
    return threads.splitRows(from, from.length);
  }

  /** A copy with only some of the edges, and without their values. */
  public Adjacency filter(EdgeTest test, ThreadPool threads) {
    int[] keptFrom = new int[from.length];
    int[] keptTo = new int[from.length];
    Chunks chunks = chunks(threads);
    List<int[]> parts = chunks.map((first, last) -> filterChunk(test, first, last, keptTo));
    int[] kept = new int[parts.stream().mapToInt(part -> part.length).sum()];
    for (int chunk = 0, used = 0; chunk < parts.size(); used += parts.get(chunk++).length) {
      System.arraycopy(parts.get(chunk), 0, kept, used, parts.get(chunk).length);
      for (int vertex = chunks.start(chunk); vertex < chunks.start(chunk + 1); vertex++) {
        keptFrom[vertex] = vertex == 0 ? 0 : keptTo[vertex - 1];
        keptTo[vertex] += used;
      }
    }
    return new Adjacency(keptFrom, keptTo, kept);
  }

  /**
   * Returns the kept slots of some vertices, and stores each vertex's end offset in {@code ends}.
   */
  private int[] filterChunk(EdgeTest test, int first, int last, int[] ends) {
    int[] kept = new int[to[last - 1] - from[first]];
    int used = 0;
    for (int vertex = first; vertex < last; vertex++) {
      for (int edge = from[vertex], end = to[vertex]; edge < end; edge++) {
        kept[used] = slots[edge];
        used += test.keeps(vertex, edge) ? 1 : 0;
      }
      ends[vertex] = used;
    }
    return Arrays.copyOf(kept, used);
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
