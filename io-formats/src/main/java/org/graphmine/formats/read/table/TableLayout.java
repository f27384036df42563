package org.graphmine.formats.read.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphmine.formats.read.parse.DeclaredCounts;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.parse.RowDialect;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/**
 * The layout of a file with one edge in each row: an edge list, CSV, KONECT or Matrix Market.
 * Without a target column, each row is a vertex.
 *
 * @param suspectedEdgeCount the second number of a first line that may be "vertices edges", or -1
 */
public record TableLayout(
    String format,
    DeclaredDirection direction,
    List<String> notes,
    RowSyntax rows,
    ColumnRoles columns,
    WeightParser weights,
    TimeParser times,
    DeclaredCounts declaredCounts,
    IdSyntax ids,
    long suspectedEdgeCount)
    implements FileLayout {
  /** What the cell of an id says besides the id. */
  enum IdSyntax {
    PLAIN,
    /** Names are quoted, so NA without quotes is R's missing value. */
    BARE_NA_IS_MISSING,
    /** The file lists the vertices of a bipartite graph that are targets. */
    TARGET_SIDE,
    /** The file lists vertices of a bipartite graph, each with the L or R of its side. */
    SIDE_PREFIX
  }

  /**
   * How the rows are written.
   *
   * @param names the column names; empty if there are none
   * @param ragged whether a row may have any number of cells after those that are used
   * @param spansLines whether line breaks within quotes occur in the first rows
   * @param firstRowEnd the end offset of the header or else of the first row; comments after it are
   *     counted for a note
   * @param line the line of the header, or else of the first row
   * @param firstRow the first row of data, as a message shows it
   */
  record RowSyntax(
      RowDialect dialect,
      List<String> names,
      boolean ragged,
      boolean spansLines,
      long bodyStart,
      long firstRowEnd,
      long line,
      String firstRow)
      implements Serializable {
    static RowSyntax of(RowSample sample, TableHeader header, boolean ragged) {
      long firstRowEnd =
          header.body().isEmpty() ? Long.MAX_VALUE : header.body().get(0).nextOffset();
      return new RowSyntax(
          sample.dialect(),
          List.copyOf(header.names()),
          ragged,
          sample.spansLines(),
          header.bodyStart(),
          header.isRow() ? header.bodyStart() : firstRowEnd,
          header.line(),
          header.body().isEmpty() ? "" : header.body().get(0).quoted());
    }

    RowSplitter newSplitter() {
      return new RowSplitter(dialect);
    }
  }

  /** This layout for another part of the table, which has the same header and this first row. */
  public TableLayout withFirstRow(FileHead.Line first) {
    boolean hasHeader = rows.bodyStart > 0;
    RowSyntax own =
        new RowSyntax(
            rows.dialect,
            rows.names,
            rows.ragged,
            rows.spansLines,
            rows.bodyStart,
            hasHeader ? rows.firstRowEnd : first.nextOffset(),
            hasHeader ? rows.line : first.number(),
            MalformedLineException.quote(first.text()));
    return new TableLayout(
        format, direction, notes, own, columns, weights, times, declaredCounts, ids, -1);
  }

  /** The column names; empty if there are none. */
  public List<String> columnNames() {
    return rows.names;
  }

  /** The column names without letter case or punctuation, for comparing two headers. */
  public Set<String> normalizedColumnNames() {
    return rows.names.stream()
        .map(ColumnNames::normalize)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toSet());
  }

  public char separator() {
    return rows.dialect.separator();
  }

  /** The name of a column; empty if it has none. */
  String columnName(int column) {
    return column >= 0 && column < rows.names.size() ? rows.names.get(column) : "";
  }

  @Override
  public boolean hasWeights() {
    return columns.weight() != ColumnRoles.NONE;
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
   * A row that spans the offset starts at most {@link RowSplitter#MAX_JOINED_BYTES} before it, with
   * a line that ends within quotes. Only if there is such a line must the rows be parsed from the
   * start of the file.
   */
  @Override
  public long recordBoundary(TextFile file, long offset) throws IOException {
    if (offset <= bodyStart()
        || separator() == RowSplitter.WHITESPACE
        || rows.dialect.form() == RowDialect.Form.TUPLE
        || !hasOpenQuoteBefore(file, offset)) {
      return offset;
    }
    RowSplitter cells = rows.newSplitter();
    try (LineReader lines = file.lines(0, offset)) {
      lines.skipTo(bodyStart());
      while (lines.next()) {
        if (lines.contains('"') && !cells.isComment(lines)) {
          cells.read(lines);
        }
      }
      return lines.nextOffset();
    }
  }

  private boolean hasOpenQuoteBefore(TextFile file, long offset) throws IOException {
    RowSplitter cells = rows.newSplitter();
    long from = Math.max(0, offset - RowSplitter.MAX_JOINED_BYTES - 2);
    try (LineReader lines = file.lines(skipLinesWithoutQuotes(file, from, offset), offset)) {
      while (lines.next()) {
        if (lines.contains('"') && !cells.split(lines.bytes(), lines.start(), lines.end())) {
          return true;
        }
      }
      return false;
    }
  }

  /** The start of the first line in a range that has a quote, or else of its last line. */
  private static long skipLinesWithoutQuotes(TextFile file, long from, long to) throws IOException {
    try (InputStream in = file.location().open(from)) {
      String text = new String(in.readNBytes((int) (to - from)), StandardCharsets.ISO_8859_1);
      int quote = text.indexOf('"');
      return from + 1 + text.lastIndexOf('\n', quote < 0 ? text.length() - 2 : quote);
    }
  }

  @Override
  public boolean checksEntryCount() {
    return suspectedEdgeCount >= 0 || declaredCounts.entries() >= 0;
  }

  @Override
  public Optional<MalformedLineException> countMismatch(long entries) {
    if (suspectedEdgeCount >= 0 && entries == suspectedEdgeCount + 1) {
      return Optional.of(
          new MalformedLineException(
              rows.line,
              "%s may be the numbers of vertices and edges. Add --header to skip it, or --no-header if it is an edge."
                  .formatted(rows.firstRow)));
    }
    return declaredCounts.countMismatch(entries);
  }

  @Override
  public EdgeParser parser(TextFile file, LineReader lines, IdDecoder idDecoder) {
    return new TableParser(this, lines, idDecoder);
  }
}
