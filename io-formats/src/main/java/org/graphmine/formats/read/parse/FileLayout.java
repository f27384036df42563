package org.graphmine.formats.read.parse;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/** What detection found out about a file: everything that is needed to parse any split of it. */
public interface FileLayout extends Serializable {
  /** The format's name in the summary. */
  String format();

  DeclaredDirection direction();

  /** Notes for the user on what was guessed or will be skipped. */
  default List<String> notes() {
    return List.of();
  }

  /** Whether a reader can start in the middle. */
  default boolean isSplittable() {
    return true;
  }

  /** Whether the arcs of each vertex are consecutive. */
  default boolean isVertexByVertex() {
    return false;
  }

  /**
   * Whether the format lists each undirected edge at both endpoints, so that the second is not a
   * duplicate.
   */
  default boolean listsEdgesTwice() {
    return false;
  }

  /** Whether the file has weights, used or not, as far as detection has seen. */
  default boolean hasWeights() {
    return false;
  }

  /** The numbers of vertices and edges that the header declares. */
  default DeclaredCounts declaredCounts() {
    return DeclaredCounts.NONE;
  }

  /** Whether the sources and the targets are separate sets of vertices. */
  default boolean hasTwoSides() {
    return declaredCounts().bipartite();
  }

  /** The offset of the first line after the header. */
  default long bodyStart() {
    return 0;
  }

  /**
   * The offset at which a split's first record may start: the given one, unless a multi-line record
   * spans it.
   */
  default long recordBoundary(TextFile file, long offset) throws IOException {
    return offset;
  }

  /** Whether {@link #countMismatch} needs the number of entries in the file. */
  default boolean checksEntryCount() {
    return declaredCounts().entries() >= 0;
  }

  /** The error to report, if any, when the whole file has this many entries. */
  default Optional<MalformedLineException> countMismatch(long entries) {
    return declaredCounts().countMismatch(entries);
  }

  /** A parser of the lines from the {@link #bodyStart} on. */
  EdgeParser parser(TextFile file, LineReader lines, IdDecoder idDecoder) throws IOException;
}
