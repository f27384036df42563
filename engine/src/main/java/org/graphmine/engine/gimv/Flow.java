package org.graphmine.engine.gimv;

import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Links;
import org.graphmine.engine.vertex.Link;

/** Along which edges values travel. */
public enum Flow {
  /**
   * From the source of each arc to its target, loops included. An arc weighs 1 unless weights are
   * read.
   */
  ALONG_ARCS,
  /** Both ways along each edge of the simple undirected graph. Every edge weighs 1. */
  BETWEEN_NEIGHBOURS;

  /** Where each vertex of a block gets values from. */
  Adjacency upstream(Links links) {
    return this == ALONG_ARCS ? links.sources() : links.neighbours();
  }

  /** Where the value of each vertex of a block goes, loops aside. */
  Adjacency downstream(Links links) {
    return this == ALONG_ARCS ? links.targets() : links.neighbours();
  }

  double weightOf(Link link) {
    return this == ALONG_ARCS ? link.weight() : 1;
  }

  /** Whether a vertex's value leaves by this edge. */
  boolean leavesBy(Link link) {
    return this == ALONG_ARCS ? link.isOut() : link.isNeighbour();
  }
}
