package org.graphmine.engine.block;

import java.io.Serializable;
import org.graphmine.engine.block.csr.PackedRows;
import org.jspecify.annotations.Nullable;

/**
 * The edges at a block's own vertices, in compressed sparse rows.
 *
 * <p>A row is laid out as {@code [loop] [in only] [both ways] [out only]}, so that each of the
 * three views is one contiguous range of it, and they all share one array. For a job that takes an
 * edge at {@link org.graphmine.engine.job.EdgeStorage#EITHER} end, the edge is in the row of only
 * one endpoint.
 *
 * @param sources for each vertex, where its arcs come from; a loop is among them
 * @param targets where its arcs go, without a loop; empty if arcs were loaded only at their targets
 * @param neighbours its neighbours in the simple undirected graph; incomplete in that same case
 * @param leastWeights for {@link #withLeastWeights}; null if no analysis needs them, or no arc is
 *     repeated
 */
public record Links(
    Adjacency sources, Adjacency targets, Adjacency neighbours, double @Nullable [] leastWeights)
    implements Serializable {
  public Links(Adjacency sources, Adjacency targets, Adjacency neighbours) {
    this(sources, targets, neighbours, null);
  }

  static Links of(PackedRows rows) {
    return new Links(
        new Adjacency(rows.rowFrom(), rows.sourcesTo(), rows.slots(), rows.inValues()),
        new Adjacency(rows.targetsFrom(), rows.rowTo(), rows.slots(), rows.outValues()),
        new Adjacency(rows.neighboursFrom(), rows.rowTo(), rows.slots()),
        rows.leastValues());
  }

  /**
   * The same links, where the value of a repeated arc among the targets is its least weight instead
   * of the sum. An analysis must declare that it {@code needsLeastWeights}.
   */
  public Links withLeastWeights() {
    if (leastWeights == null) {
      return this;
    }
    return new Links(
        sources,
        new Adjacency(targets.from(), targets.to(), targets.slots(), leastWeights),
        neighbours);
  }
}
