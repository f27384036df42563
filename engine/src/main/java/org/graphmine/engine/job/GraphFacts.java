package org.graphmine.engine.job;

import java.io.Serializable;
import org.graphmine.formats.IdOrder;

/**
 * What is known about the whole graph once it is loaded.
 *
 * @param arcs distinct arcs: a loop is one, and any other undirected edge two
 * @param edges distinct pairs without loops, or {@link #UNCOUNTED} if arcs were loaded only at
 *     their targets, or some were filtered out
 * @param idOrder the order of its ids
 */
public record GraphFacts(long vertices, long arcs, long edges, IdOrder idOrder)
    implements Serializable {
  public static final long UNCOUNTED = -1;
}
