package org.graphmine.engine.block;

import java.io.Serializable;
import org.graphmine.engine.block.csr.PackedRows;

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
 */
public record Links(Adjacency sources, Adjacency targets, Adjacency neighbours)
    implements Serializable {
  static Links of(PackedRows rows) {
    return new Links(
        new Adjacency(rows.rowFrom(), rows.sourcesTo(), rows.slots(), rows.inValues()),
        new Adjacency(rows.targetsFrom(), rows.rowTo(), rows.slots(), rows.outValues()),
        new Adjacency(rows.neighboursFrom(), rows.rowTo(), rows.slots()));
  }
}
