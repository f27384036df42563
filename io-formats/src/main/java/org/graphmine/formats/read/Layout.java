package org.graphmine.formats.read;

import java.io.Serializable;
import java.util.List;

/** All that a look at the start of a file has told about it, and that a split needs to be read. */
interface Layout extends Serializable {
  /** The format's name in the summary. */
  String format();

  Direction direction();

  /** Whatever was guessed or will be skipped, in words for the user. */
  List<String> notes();

  /** Whether a reader can start at any line. */
  default boolean isSplittable() {
    return true;
  }

  /** Whether the arcs of each vertex stand together. */
  default boolean isVertexByVertex() {
    return false;
  }

  /** Whether an undirected edge is meant to be listed at both ends, so that this is no repeat. */
  default boolean listsEdgesTwice() {
    return false;
  }

  EdgeParser parser(Lines lines);
}
