package org.graphmine.formats.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.VertexId;

/** Steps through the records of a split: arcs, and vertices that are named on their own. */
public final class EdgeCursor implements Closeable {
  private final Source input;
  private final boolean atTop;
  private final boolean wholeFile;
  private final boolean undirected;
  private final Ids ids;
  private final Lines lines;
  private final EdgeParser parser;
  private final Numbering numbering;
  private final boolean numbered;
  private final VertexId spare = new VertexId();

  /** The split at the top gives the vertices that the header declares. */
  private long declaredLeft;

  private boolean reverseIsDue;
  private boolean cutOff;
  private long arcs;
  private long loops;
  private boolean allIntegers = true;

  EdgeCursor(Source input, long from, long to, boolean undirected) {
    TextFile file = input.file();
    Layout layout = input.layout();
    this.input = input;
    this.atTop = from == 0;
    this.wholeFile = atTop && to >= file.size();
    this.undirected = undirected;
    this.ids = new Ids(file.encoding());
    this.numbering = layout.numbering();
    this.numbered = numbering.constrainsIds();
    this.declaredLeft = atTop ? numbering.vertices() : 0;
    try {
      this.lines = file.lines(layout.recordBoundary(file, from), to);
    } catch (MalformedLine | IOException e) {
      throw refusal(e, 1);
    }
    try {
      lines.skipTo(layout.bodyStart());
      this.parser = layout.parser(file, lines, ids);
    } catch (MalformedLine | IOException e) {
      close();
      throw refusal(e, lines.number());
    }
  }

  /** Moves to the next record, if there is one. */
  public boolean next() {
    if (declaredLeft > 0) {
      numbering.vertex(numbering.vertices() - declaredLeft--, parser.source);
      parser.vertexOnly = true;
    } else if (reverseIsDue) {
      reverse();
    } else if (!parse()) {
      if (wholeFile) {
        input.review(ofFile());
      }
      return false;
    }
    allIntegers = allIntegers && parser.source.isInteger();
    if (!parser.vertexOnly) {
      allIntegers = allIntegers && parser.target.isInteger();
      arcs++;
      loops += parser.source.equals(parser.target) ? 1 : 0;
    }
    return true;
  }

  private boolean parse() {
    while (!cutOff) {
      try {
        if (!parser.next()) {
          return false;
        }
        if (numbered) {
          parser.vertexOnly = false;
          numbering.apply(parser.source, parser.target);
        }
        reverseIsDue = parser.bothWays && !undirected && !parser.source.equals(parser.target);
        return true;
      } catch (MalformedLine | IOException e) {
        skipOrRefuse(e);
      }
    }
    return false;
  }

  private void skipOrRefuse(Exception fault) {
    boolean skippable =
        fault instanceof MalformedLine line ? line.isSkippable() : input.file().isPacked();
    if (!skippable || !input.skipsBadLines()) {
      throw refusal(fault, lines.number());
    }
    cutOff = fault instanceof IOException;
    parser.skipped++;
    parser.abandonLine();
  }

  private void reverse() {
    spare.set(parser.source);
    parser.source.set(parser.target);
    parser.target.set(spare);
    reverseIsDue = false;
  }

  /** Whether the record is an arc. Otherwise it only says that its source is a vertex. */
  public boolean isArc() {
    return !parser.vertexOnly;
  }

  /** Valid until the next record. */
  public VertexId source() {
    return parser.source;
  }

  /** Valid until the next record. */
  public VertexId target() {
    return parser.target;
  }

  /** The arc's weight: finite and not negative. It is 1 unless the plan is weighted. */
  public double weight() {
    return parser.weight;
  }

  /** The arc's time, in seconds since 1970. It is 0 unless the plan is timed. */
  public long time() {
    return parser.time;
  }

  /** What has been read so far. */
  public ReadCounts counts() {
    ReadCounts.OfFile file = ofFile();
    return new ReadCounts(
        arcs,
        loops,
        allIntegers,
        parser.skipped,
        file.isNothing() ? Map.of() : Map.of(input.index(), file));
  }

  private ReadCounts.OfFile ofFile() {
    long entries = input.layout().countsEntries() ? parser.entries : 0;
    return new ReadCounts.OfFile(
        entries, parser.passedOver, ids.sawUtf8(), ids.sawLegacy(), cutOff);
  }

  private BadInputException refusal(Exception fault, long line) {
    if (!atTop) {
      return input.firstFault(fault);
    }
    return fault instanceof IOException unreadable
        ? input.file().unreadable(unreadable, line)
        : ((MalformedLine) fault).in(input.file(), line);
  }

  @Override
  public void close() {
    try {
      lines.close();
    } catch (IOException e) {
      throw input.file().unreadable(e, lines.number());
    }
  }
}
