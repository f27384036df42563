package org.graphmine.formats.read;

import java.io.IOException;
import org.graphmine.formats.VertexId;

/** Turns the lines of one split into arcs, one at a time, without making an object for any. */
abstract class EdgeParser {
  final VertexId source = new VertexId();
  final VertexId target = new VertexId();

  /** Set where the record only says that {@link #source} is a vertex. */
  boolean vertexOnly;

  double weight = 1;
  long time;

  /**
   * Moves to the next record, if there is one.
   *
   * @throws MalformedLine for a fault in the current line
   */
  abstract boolean next() throws IOException;
}
