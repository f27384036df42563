package org.graphmine.formats.read;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/**
 * One edge a row: edge lists, CSV, KONECT and Matrix Market. Without a target, one vertex a row.
 *
 * @param suspectedCount the second number of a first line that may be "vertices edges", or -1
 */
record Table(
    String format,
    Direction direction,
    List<String> notes,
    Rows rows,
    Columns columns,
    Weights weights,
    Times times,
    Numbering numbering,
    long suspectedCount)
    implements Layout {
  /**
   * How the rows are written.
   *
   * @param names the header's, if there is one
   * @param ragged whether a row may have any number of cells after those that are used
   * @param spansLines whether line breaks within quotes are common here
   * @param firstRowEnd the offset from which a comment stands among the edges
   * @param line where the header is, or else the first row
   */
  record Rows(
      char separator,
      boolean quotes,
      List<String> names,
      boolean ragged,
      boolean spansLines,
      long bodyStart,
      long firstRowEnd,
      long line)
      implements Serializable {
    static Rows of(Sample sample, Heading heading, boolean ragged) {
      long firstRowEnd = heading.body().isEmpty() ? Long.MAX_VALUE : heading.body().get(0).next();
      return new Rows(
          sample.separator(),
          sample.quotes(),
          List.copyOf(heading.names()),
          ragged,
          sample.spansLines(),
          heading.bodyStart(),
          firstRowEnd,
          heading.line());
    }

    Cells cells() {
      return new Cells(separator, quotes);
    }
  }

  @Override
  public long bodyStart() {
    return rows.bodyStart;
  }

  @Override
  public boolean isSplittable() {
    return !rows.spansLines;
  }

  /**
   * A row that spans the offset starts at most {@link Cells#MAX_JOINED_BYTES} before it, with a
   * line that ends within quotes. Only if there is such a line must the rows be followed from the
   * top.
   */
  @Override
  public long recordBoundary(TextFile file, long offset) throws IOException {
    if (offset <= bodyStart()
        || rows.separator == Cells.BLANKS
        || !hasOpenQuoteBefore(file, offset)) {
      return offset;
    }
    Cells cells = rows.cells();
    try (Lines lines = file.lines(0, offset)) {
      lines.skipTo(bodyStart());
      while (lines.next()) {
        if (lines.holds('"') && !cells.isComment(lines)) {
          cells.read(lines);
        }
      }
      return lines.nextOffset();
    }
  }

  private boolean hasOpenQuoteBefore(TextFile file, long offset) throws IOException {
    Cells cells = rows.cells();
    try (Lines lines = file.lines(Math.max(0, offset - Cells.MAX_JOINED_BYTES - 2), offset)) {
      while (lines.next()) {
        if (lines.holds('"') && !cells.split(lines.bytes(), lines.start(), lines.end())) {
          return true;
        }
      }
      return false;
    }
  }

  @Override
  public boolean countsEntries() {
    return suspectedCount >= 0 || numbering.entries() >= 0;
  }

  @Override
  public Optional<MalformedLine> contradiction(long entries) {
    if (suspectedCount >= 0 && entries == suspectedCount + 1) {
      return Optional.of(
          new MalformedLine(
              rows.line,
              "this may be an edge, or the numbers of vertices and edges. Add --no-header if it is"
                  + " an edge, else --header."));
    }
    return numbering.contradiction(entries);
  }

  @Override
  public EdgeParser parser(TextFile file, Lines lines, Ids ids) {
    return new TableParser(this, lines, ids);
  }
}
