package org.graphmine.formats.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.Map;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.DeclaredCounts;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/** Iterates over the records of a split. A record is an arc, or a vertex listed on its own. */
public final class EdgeCursor implements Closeable {
  private final InputFile input;
  private final boolean isFirstSplit;
  private final boolean wholeFile;
  private final boolean undirected;
  private final IdDecoder idDecoder;
  private final LineReader lines;
  private final EdgeParser parser;
  private final DeclaredCounts declaredCounts;
  private final boolean checksIds;
  private final VertexId scratch = new VertexId();

  /**
   * How many of the vertices that the header declares are still to be returned. Only a file's first
   * split returns them.
   */
  private long declaredVerticesLeft;

  private boolean reversePending;
  private boolean reversed;
  private boolean truncated;
  private long arcs;
  private long loops;
  private boolean allIntegers = true;

  EdgeCursor(InputFile input, long from, long to, boolean undirected) {
    TextFile file = input.file();
    FileLayout layout = input.layout();
    this.input = input;
    this.isFirstSplit = from == 0;
    this.wholeFile = isFirstSplit && to >= file.size();
    this.undirected = undirected;
    this.idDecoder = new IdDecoder(file.encoding());
    this.declaredCounts = layout.declaredCounts();
    this.checksIds = declaredCounts.constrainsIds();
    this.declaredVerticesLeft = isFirstSplit ? declaredCounts.vertices() : 0;
    try {
      this.lines = file.lines(layout.recordBoundary(file, from), to);
    } catch (MalformedLineException | IOException e) {
      throw toBadInput(e, 1);
    }
    try {
      lines.skipTo(layout.bodyStart());
      this.parser = layout.parser(file, lines, idDecoder);
    } catch (MalformedLineException | IOException e) {
      close();
      throw toBadInput(e, lines.number());
    }
  }

  /** Moves to the next record, if there is one. */
  public boolean next() {
    reversed = reversePending;
    if (declaredVerticesLeft > 0) {
      declaredCounts.vertex(declaredCounts.vertices() - declaredVerticesLeft--, parser.source());
      parser.setVertexOnly(true);
    } else if (reversePending) {
      reverse();
    } else if (!parse()) {
      if (wholeFile) {
        input.validate(fileCounts());
      }
      return false;
    }
    allIntegers = allIntegers && parser.source().isInteger();
    if (!parser.isVertexOnly()) {
      allIntegers = allIntegers && parser.target().isInteger();
      arcs++;
      loops += parser.source().equals(parser.target()) ? 1 : 0;
    }
    return true;
  }

  private boolean parse() {
    while (!truncated) {
      try {
        if (!parser.next()) {
          return false;
        }
        if (checksIds) {
          parser.setVertexOnly(false);
          declaredCounts.checkAndPrefix(parser.source(), parser.target());
        }
        reversePending =
            parser.isUndirectedEdge() && !undirected && !parser.source().equals(parser.target());
        return true;
      } catch (MalformedLineException | IOException e) {
        skipOrThrow(e);
      }
    }
    return false;
  }

  private void skipOrThrow(Exception error) {
    boolean skippable =
        error instanceof MalformedLineException line
            ? line.isSkippable()
            : input.file().isCompressed();
    if (!skippable || !input.skipsBadLines()) {
      throw toBadInput(error, lines.number());
    }
    truncated = error instanceof IOException;
    parser.skipBadLine();
  }

  private void reverse() {
    scratch.set(parser.source());
    parser.source().set(parser.target());
    parser.target().set(scratch);
    reversePending = false;
  }

  /** Whether the record is an arc. Otherwise it only says that its source is a vertex. */
  public boolean isArc() {
    return !parser.isVertexOnly();
  }

  /** Valid until the next record. */
  public VertexId source() {
    return parser.source();
  }

  /** Valid until the next record. */
  public VertexId target() {
    return parser.target();
  }

  /** The arc's weight: finite and not negative. It is 1 unless the plan is weighted. */
  public double weight() {
    return parser.weight();
  }

  /**
   * Whether the arc is the second direction of one undirected edge, which another record gives with
   * the same weight.
   */
  public boolean isSecondDirection() {
    return reversed || (input.layout().listsEdgesTwice() && source().number() > target().number());
  }

  /** The weight of the source vertex: finite and not negative, or NaN if none is read. */
  public double sourceWeight() {
    return parser.sourceWeight();
  }

  /** The arc's time, in seconds since 1970. It is 0 unless the plan is timed. */
  public long time() {
    return parser.time();
  }

  /** Counts of what has been read so far. */
  public ReadCounts counts() {
    ReadCounts.PerFile file = fileCounts();
    return new ReadCounts(
        arcs,
        loops,
        allIntegers,
        parser.skipped(),
        file.isEmpty() ? Map.of() : Map.of(input.index(), file));
  }

  private ReadCounts.PerFile fileCounts() {
    long entries = input.layout().checksEntryCount() ? parser.entries() : 0;
    return new ReadCounts.PerFile(
        entries, parser.ignoredLines(), idDecoder.sawUtf8(), idDecoder.sawWindows1252(), truncated);
  }

  /** Only a file's first split knows its line numbers. For any other, the file is read again. */
  private BadInputException toBadInput(Exception error, long line) {
    if (!isFirstSplit) {
      return input.firstError(error);
    }
    return error instanceof IOException unreadable
        ? input.file().unreadable(unreadable, line)
        : ((MalformedLineException) error).toBadInput(input.file(), line);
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
