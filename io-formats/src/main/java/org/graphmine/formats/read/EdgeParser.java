package org.graphmine.formats.read;

import java.io.IOException;
import org.graphmine.formats.VertexId;

/** Turns the lines of one split into arcs, one at a time, without making an object for any. */
abstract class EdgeParser {
  final VertexId source = new VertexId();
  final VertexId target = new VertexId();

  /** Set where the record only says that {@link #source} is a vertex. */
  boolean vertexOnly;

  /** Set where the record is an undirected edge, in a file that may also have arcs. */
  boolean bothWays;

  double weight = 1;
  long time;

  /** How many of the things that the header counts have been met, sound or not. */
  long entries;

  /** Comments and repeated headers among the edges, which might have been meant as edges. */
  long passedOver;

  /** Bad lines that the parser has skipped by itself. */
  long skipped;

  /**
   * Moves to the next record, if there is one.
   *
   * @throws MalformedLine for a fault in the current line
   */
  abstract boolean next() throws IOException;

  /** Drops what is left of a line that was at fault. */
  void abandonLine() {}
}
