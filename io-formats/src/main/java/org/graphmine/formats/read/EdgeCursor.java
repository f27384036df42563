package org.graphmine.formats.read;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.DeclaredCounts;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.parse.NumericIds;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/** Iterates over the records of a split. A record is an arc, or a vertex listed on its own. */
public final class EdgeCursor implements Closeable {
  private final Iterator<FileRange> laterRanges;
  private final boolean undirected;
  private final VertexId scratch = new VertexId();
  private ReadCounts earlierRanges = ReadCounts.NOTHING;

  // The remaining fields describe the current range.
  private InputFile input;
  private boolean isFirstSplit;
  private boolean wholeFile;
  private IdDecoder idDecoder;
  private LineReader lines;
  private EdgeParser parser;
  private DeclaredCounts declaredCounts;
  private boolean adjustsIds;
  private IdSpellings.Sampler spellings;
  private VertexId source;
  private VertexId target;

  /**
   * How many of the vertices that the header declares are still to be returned. Only a file's first
   * split returns them.
   */
  private long declaredVerticesLeft;

  private boolean reversePending;
  private boolean reversed;
  private boolean truncated;
  private long arcs;
  private long arcsWithNames;
  private long loops;
  private boolean allIntegers;

  EdgeCursor(List<FileRange> ranges, boolean undirected) {
    this.laterRanges = ranges.iterator();
    this.undirected = undirected;
    open(laterRanges.next());
  }

  private void open(FileRange range) {
    this.input = range.input();
    long from = range.from();
    long to = range.to();
    TextFile file = input.file();
    FileLayout layout = input.layout();
    this.isFirstSplit = from == 0;
    this.wholeFile = isFirstSplit && to >= file.size();
    this.truncated = false;
    this.arcs = 0;
    this.arcsWithNames = 0;
    this.loops = 0;
    this.allIntegers = true;
    this.idDecoder = new IdDecoder(file.encoding());
    this.declaredCounts = layout.declaredCounts();
    this.adjustsIds = declaredCounts.constrainsIds() || input.numericIds();
    this.spellings = new IdSpellings.Sampler(declaredCounts.bipartite());
    this.declaredVerticesLeft = isFirstSplit ? declaredCounts.vertices() : 0;
    try {
      this.lines = file.lines(file.table() == null ? layout.recordBoundary(file, from) : from, to);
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
    // A parser may keep its source for several arcs, so prefixes are added to copies.
    this.source = declaredCounts.bipartite() ? new VertexId() : parser.source();
    this.target = declaredCounts.bipartite() ? new VertexId() : parser.target();
  }

  /** Moves to the next record, if there is one. */
  public boolean next() {
    while (!nextInRange()) {
      if (!finishRange()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Reads a run of records at once, if the next ones are arcs between integers from 0 to 10^8 that
   * have no weight or time. Otherwise it returns 0, and {@link #next} must be called.
   *
   * @param ends an array of even length, which takes the source and the target of each arc
   * @return the number of ends
   */
  public int nextIntegerArcs(int[] ends) {
    int count = mayReadRun() ? parser.nextIntegerArcs(ends) : 0;
    arcs += count / 2;
    loops += countLoops(ends, count);
    return count;
  }

  /**
   * The same for arcs between two different names that start with a letter.
   *
   * @param bounds takes the start and the end of each name in {@link #nameBytes}
   * @return the number of names
   */
  public int nextNameArcs(int[] bounds) {
    int count = mayReadRun() ? parser.nextNameArcs(bounds) : 0;
    arcs += count / 2;
    arcsWithNames += count / 2;
    allIntegers &= count == 0;
    return count;
  }

  /** Valid until the next record. Eight bytes can be read from any position in a name. */
  public byte[] nameBytes() {
    return lines.bytes();
  }

  private boolean mayReadRun() {
    return !adjustsIds && declaredVerticesLeft == 0 && !reversePending && !truncated;
  }

  private static int countLoops(int[] ends, int count) {
    int found = 0;
    for (int at = 0; at < count; at += 2) {
      found += ((ends[at] ^ ends[at + 1]) - 1) >>> 31;
    }
    return found;
  }

  /** Checks the range that has ended, and opens the next one, if there is one. */
  private boolean finishRange() {
    input.checkSize();
    if (wholeFile) {
      input.validate(fileCounts());
    }
    if (!laterRanges.hasNext()) {
      return false;
    }
    earlierRanges = counts();
    close();
    open(laterRanges.next());
    return true;
  }

  private boolean nextInRange() {
    reversed = reversePending;
    if (declaredVerticesLeft > 0) {
      declaredCounts.vertex(declaredCounts.vertices() - declaredVerticesLeft--, source);
      parser.setVertexOnly(true);
    } else if (reversePending) {
      reverse();
    } else if (!parse()) {
      return false;
    }
    if (parser.isVertexOnly()) {
      inspect(source);
      return true;
    }
    arcs++;
    loops += source.equals(target) ? 1 : 0;
    if (!source.isNumber() || !target.isNumber()) {
      arcsWithNames++;
      inspect(source);
      inspect(target);
    }
    return true;
  }

  private void inspect(VertexId id) {
    allIntegers = allIntegers && id.isInteger();
    spellings.add(id);
  }

  private boolean parse() {
    while (!truncated) {
      try {
        if (!(adjustsIds ? parseAndAdjustIds() : parser.next())) {
          return false;
        }
        reversePending = parser.isUndirectedEdge() && !undirected && !source.equals(target);
        return true;
      } catch (MalformedLineException | IOException e) {
        skipOrThrow(e);
      }
    }
    return false;
  }

  private boolean parseAndAdjustIds() throws IOException {
    if (declaredCounts.vertices() > 0) {
      // The declared vertices were returned through the parser's fields.
      parser.setVertexOnly(false);
    }
    if (!parser.next()) {
      return false;
    }
    if (declaredCounts.bipartite()) {
      source.set(parser.source());
      target.set(parser.target());
    }
    if (input.numericIds()) {
      NumericIds.normalize(source);
      NumericIds.normalize(target);
    }
    if (!parser.isVertexOnly()) {
      declaredCounts.checkAndPrefix(source, target);
    } else if (declaredCounts.bipartite()) {
      DeclaredCounts.addSidePrefix(parser.isOnTargetSide(), source);
    }
    return true;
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
    scratch.set(source);
    source.set(target);
    target.set(scratch);
    reversePending = false;
  }

  /** Whether the record is an arc. Otherwise it only says that its source is a vertex. */
  public boolean isArc() {
    return !parser.isVertexOnly();
  }

  /** Valid until the next record. */
  public VertexId source() {
    return source;
  }

  /** Valid until the next record. */
  public VertexId target() {
    return target;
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
    return earlierRanges.plus(
        new ReadCounts(
            arcs,
            loops,
            allIntegers,
            parser.skipped(),
            file.isEmpty() ? Map.of() : Map.of(input.index(), file),
            spellings.spellings(arcs > arcsWithNames)));
  }

  private ReadCounts.PerFile fileCounts() {
    long entries = input.layout().checksEntryCount() ? parser.entries() : 0;
    return new ReadCounts.PerFile(
        entries, parser.notedRows(), idDecoder.sawUtf8(), idDecoder.sawWindows1252(), truncated);
  }

  /** Only a file's first split knows its line numbers. For any other, the file is read again. */
  private BadInputException toBadInput(Exception error, long line) {
    // A file that was cut short explains its broken last line.
    input.checkSize();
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
