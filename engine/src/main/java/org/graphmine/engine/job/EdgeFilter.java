package org.graphmine.engine.job;

import org.graphmine.formats.VertexId;

/** Selects the edges to load. The endpoints of the others are still vertices of the graph. */
@FunctionalInterface
public interface EdgeFilter {
  /** Must give one answer for both directions and all repeats of an edge. */
  boolean keeps(VertexId source, VertexId target);
}
