package org.graphmine.formats.read;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** All that a look at the start of a file has told about it, and that a split needs to be read. */
interface Layout extends Serializable {
  /** The format's name in the summary. */
  String format();

  Direction direction();

  /** Whatever was guessed or will be skipped, in words for the user. */
  default List<String> notes() {
    return List.of();
  }

  /** Whether a reader can start in the middle. */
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

  /** What the header says of the vertices and the edges. */
  default Numbering numbering() {
    return Numbering.NONE;
  }

  /** The offset of the first line after the header. */
  default long bodyStart() {
    return 0;
  }

  /** An offset from which the next line starts a record: this one, unless a record spans it. */
  default long recordBoundary(TextFile file, long offset) throws IOException {
    return offset;
  }

  /** Whether {@link #contradiction} can find one. */
  default boolean countsEntries() {
    return numbering().entries() >= 0;
  }

  /** What is wrong if the whole file has this many entries. */
  default Optional<MalformedLine> contradiction(long entries) {
    return numbering().contradiction(entries);
  }

  /** A parser of the lines from the {@link #bodyStart} on. */
  EdgeParser parser(TextFile file, Lines lines, Ids ids) throws IOException;
}
