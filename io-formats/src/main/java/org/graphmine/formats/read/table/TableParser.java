package org.graphmine.formats.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.IntegerIdParser;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;

/** Reads the rows of a {@link TableLayout}. */
final class TableParser extends EdgeParser {
  private final TableLayout table;
  private final ColumnRoles columns;
  private final LineReader lines;
  private final IdDecoder idDecoder;
  private final RowSplitter cells;
  private final char separator;
  private final boolean whitespaceSeparated;
  private final boolean sourceAndTargetOnly;
  private final boolean hasColumnNames;
  private final byte[] sourceName;
  private final byte[] targetName;

  TableParser(TableLayout table, LineReader lines, IdDecoder idDecoder) {
    this.table = table;
    this.columns = table.columns();
    this.lines = lines;
    this.idDecoder = idDecoder;
    this.cells = table.rows().newSplitter();
    this.separator = table.rows().separator();
    this.whitespaceSeparated = RowSplitter.isSpaceOrTab((byte) separator);
    this.sourceAndTargetOnly =
        columns.width() == 2 && columns.source() == 0 && columns.target() == 1;
    List<String> names = table.rows().names();
    this.hasColumnNames = !names.isEmpty();
    this.sourceName = nameOf(names, columns.source());
    this.targetName = nameOf(names, columns.target());
    vertexOnly = columns.target() == ColumnRoles.NONE;
  }

  /**
   * The column name by which a repeated header is recognised. A numeric name could be an id, so it
   * is replaced by a line break.
   */
  private static byte[] nameOf(List<String> names, int column) {
    boolean usable =
        column >= 0 && column < names.size() && !WeightParser.isNumber(names.get(column));
    return (usable ? names.get(column) : "\n").getBytes(UTF_8);
  }

  @Override
  public boolean next() throws IOException {
    while (lines.next()) {
      if (sourceAndTargetOnly && readTwoIntegers()) {
        entries++;
        return true;
      }
      if (readRow()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The fast path, for a line of two plain integers. Any other line is left to {@link #readRow}.
   */
  private boolean readTwoIntegers() {
    byte[] bytes = lines.bytes();
    int at = IntegerIdParser.read(bytes, lines.start(), source);
    if (at < 0
        || !(whitespaceSeparated ? RowSplitter.isSpaceOrTab(bytes[at]) : bytes[at] == separator)) {
      return false;
    }
    do {
      at++;
    } while (RowSplitter.isSpaceOrTab(bytes[at]));
    return IntegerIdParser.read(bytes, at, target) == lines.end();
  }

  private boolean readRow() throws IOException {
    if (cells.isComment(lines)) {
      ignoredLines += lines.nextOffset() > table.rows().firstRowEnd() ? 1 : 0;
      return false;
    }
    cells.read(lines);
    int width = cells.width();
    if (width == 0) {
      return false;
    }
    if (hasColumnNames
        && !vertexOnly
        && cells.cellEquals(columns.source(), sourceName)
        && cells.cellEquals(columns.target(), targetName)) {
      ignoredLines++;
      return false;
    }
    entries++;
    readId(columns.source(), source);
    if (columns.target() != ColumnRoles.NONE) {
      readId(columns.target(), target);
    }
    checkColumnCount(width);
    readValues();
    return true;
  }

  private void readId(int column, VertexId into) {
    if (cells.isEmpty(column)) {
      throw new MalformedLineException(
          "an edge needs two ids with %s between them, and column %d is empty. Complete the line, or start it with # to leave it out.%s"
              .formatted(
                  separatorName(),
                  column + 1,
                  hasColumnNames
                      ? ""
                      : " If a line may have just one vertex, add --format adjacency."));
    }
    idDecoder.set(into, cells.bytes(), cells.start(column), cells.end(column));
  }

  private void checkColumnCount(int width) {
    if (cells.spansLines() && separator == '\t' && !hasColumnNames) {
      throw MalformedLineException.fatal(
          "a quote from an earlier line closes here. If the line break is part of a name, give the"
              + " file a header.");
    }
    if (table.rows().ragged()
        || (width <= columns.width() && (hasColumnNames || cells.count() >= columns.width()))) {
      return;
    }
    throw new MalformedLineException(
        hasColumnNames
            ? "the line has %d columns, and the header %d. Put quotes around a cell that contains %s."
                .formatted(width, columns.width(), separatorName())
            : "the line has %d columns, and others have %d. Put quotes around names that contain %s; or add --format adjacency if lines list neighbours, or --format edges to use the first two columns."
                .formatted(width, columns.width(), separatorName()));
  }

  private void readValues() {
    if (columns.weight() != ColumnRoles.NONE) {
      weight =
          table
              .weights()
              .read(cells.bytes(), cells.start(columns.weight()), cells.end(columns.weight()));
    }
    if (columns.time() != ColumnRoles.NONE) {
      time =
          table.times().read(cells.bytes(), cells.start(columns.time()), cells.end(columns.time()));
    }
    if (columns.type() != ColumnRoles.NONE) {
      String type = cells.text(columns.type());
      undirectedEdge = type.equalsIgnoreCase("undirected") || type.equalsIgnoreCase("mutual");
      if (table.direction() == DeclaredDirection.UNDIRECTED && type.equalsIgnoreCase("directed")) {
        throw MalformedLineException.fatal(
            "this edge is directed, and the first ones are not. Add --undirected, or move this line"
                + " to the top to keep both kinds.");
      }
    }
  }

  private String separatorName() {
    if (whitespaceSeparated) {
      return separator == '\t' ? "a tab" : "a space or a tab";
    }
    return "'" + separator + "'";
  }
}
