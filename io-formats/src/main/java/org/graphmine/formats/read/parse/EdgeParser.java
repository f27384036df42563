package org.graphmine.formats.read.parse;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Parses the lines of one split into records, one at a time. The current record is held in this
 * object's fields, so that parsing allocates nothing.
 */
public abstract class EdgeParser {
  protected final VertexId source = new VertexId();
  protected final VertexId target = new VertexId();

  /** Whether the record is just the vertex {@link #source}, and not an arc. */
  protected boolean vertexOnly;

  /** Whether a vertex on its own is on the side of the targets, if the graph is bipartite. */
  protected boolean onTargetSide;

  /** Whether the record is an undirected edge, in a file that may also have arcs. */
  protected boolean undirectedEdge;

  protected double weight = 1;
  protected long time;

  /** The weight of the vertex {@link #source}, or NaN if none is read. */
  protected double sourceWeight = Double.NaN;

  /** The number of entries read, valid or not, for comparison with the count in the header. */
  protected long entries;

  /** The number of bad lines skipped. */
  protected long skipped;

  private final Map<RowNote, RowNote.Tally> notedRows = new EnumMap<>(RowNote.class);

  /**
   * Moves to the next record, if there is one.
   *
   * @throws MalformedLineException if the current line is invalid
   */
  public abstract boolean next() throws IOException;

  /**
   * Reads as many of the next records at once as are arcs between small integers and nothing else.
   * A parser need not find any.
   *
   * @param ends takes the source and the target of each
   * @return the number of ends
   */
  public int nextIntegerArcs(int[] ends) {
    return 0;
  }

  /**
   * The same for arcs between two different names in ASCII.
   *
   * @param bounds takes the start and the end of each name in the buffer of the lines
   * @return the number of names
   */
  public int nextNameArcs(int[] bounds) {
    return 0;
  }

  /** Counts the current row for a note, with the value that the note may show. */
  protected final void note(RowNote kind, String value) {
    notedRows.merge(kind, new RowNote.Tally(1, value), RowNote.Tally::plus);
  }

  /** Discards the rest of the current line after an error. */
  protected void discardLine() {}

  /** Counts the current line as bad, and discards the rest of it. */
  public final void skipBadLine() {
    skipped++;
    discardLine();
  }

  public final VertexId source() {
    return source;
  }

  public final VertexId target() {
    return target;
  }

  public final boolean isVertexOnly() {
    return vertexOnly;
  }

  public final void setVertexOnly(boolean value) {
    vertexOnly = value;
  }

  public final boolean isOnTargetSide() {
    return onTargetSide;
  }

  public final boolean isUndirectedEdge() {
    return undirectedEdge;
  }

  public final double weight() {
    return weight;
  }

  public final double sourceWeight() {
    return sourceWeight;
  }

  public final long time() {
    return time;
  }

  public final long entries() {
    return entries;
  }

  public final Map<RowNote, RowNote.Tally> notedRows() {
    return Map.copyOf(notedRows);
  }

  public final long skipped() {
    return skipped;
  }
}
