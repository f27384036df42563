package org.graphmine.formats.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.IntegerIdParser;
import org.graphmine.formats.read.parse.IntegerPairParser;
import org.graphmine.formats.read.parse.NamePairParser;
import org.graphmine.formats.read.parse.RowDialect;
import org.graphmine.formats.read.parse.RowNote;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.table.TableLayout.IdSyntax;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;

/** Reads the rows of a {@link TableLayout}. */
final class TableParser extends EdgeParser {
  private static final byte[] NA = "NA".getBytes(UTF_8);

  /** What R, pandas, SQL, spreadsheets and BioGRID write for a missing id. */
  private static final List<byte[]> PLACEHOLDERS =
      Stream.of("NA", "<NA>", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None", "\\N", "-")
          .map(text -> text.getBytes(UTF_8))
          .toList();

  private final TableLayout table;
  private final ColumnRoles columns;
  private final LineReader lines;
  private final IdDecoder idDecoder;
  private final RowSplitter cells;
  private final IntegerPairParser pairs;
  private final NamePairParser namePairs;
  private final char separator;
  private final boolean whitespaceSeparated;
  private final boolean sourceAndTargetOnly;
  private final boolean listsVertices;
  private final boolean hasColumnNames;
  private final byte[] sourceName;
  private final byte[] targetName;

  TableParser(TableLayout table, LineReader lines, IdDecoder idDecoder) {
    this.table = table;
    this.columns = table.columns();
    this.lines = lines;
    this.idDecoder = idDecoder;
    this.cells = table.rows().newSplitter();
    this.separator = table.separator();
    this.pairs = new IntegerPairParser(lines, separator);
    this.whitespaceSeparated = RowSplitter.isSpaceOrTab((byte) separator);
    this.sourceAndTargetOnly =
        columns.width() == 2
            && columns.source() == 0
            && columns.target() == 1
            && table.rows().dialect().form() == RowDialect.Form.PLAIN;
    List<String> names = table.rows().names();
    this.hasColumnNames = !names.isEmpty();
    this.sourceName = nameOf(names, columns.source());
    this.targetName = nameOf(names, columns.target());
    this.namePairs = new NamePairParser(lines, separator, sourceName);
    this.listsVertices = columns.target() == ColumnRoles.NONE;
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
        vertexOnly = false;
        entries++;
        return true;
      }
      if (readRow()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int nextIntegerArcs(int[] ends) {
    int count = sourceAndTargetOnly ? pairs.read(ends) : 0;
    entries += count / 2;
    return count;
  }

  @Override
  public int nextNameArcs(int[] bounds) {
    int count = sourceAndTargetOnly ? namePairs.read(bounds) : 0;
    entries += count / 2;
    return count;
  }

  /** Reads a line of two plain integers of any size. Any other line is left to {@link #readRow}. */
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
      if (lines.nextOffset() > table.rows().firstRowEnd()) {
        note(RowNote.COMMENT, "");
      }
      return false;
    }
    cells.read(lines);
    int width = cells.width();
    if (width == 0) {
      return false;
    }
    if (hasColumnNames
        && !listsVertices
        && cells.cellEquals(columns.source(), sourceName)
        && cells.cellEquals(columns.target(), targetName)) {
      note(RowNote.REPEATED_HEADER, "");
      return false;
    }
    entries++;
    vertexOnly = listsVertices;
    if (listsVertices) {
      readListedVertex();
    } else if (isMissing(columns.source()) || isMissing(columns.target())) {
      checkColumnCount(width);
      return readRemainingEnd();
    } else {
      readId(columns.source(), source);
      readId(columns.target(), target);
    }
    checkColumnCount(width);
    readValues();
    return true;
  }

  private boolean isMissing(int column) {
    return table.ids() == IdSyntax.BARE_NA_IS_MISSING
        && cells.cellEquals(column, NA)
        && !cells.isQuoted(column);
  }

  /** Reads the end that is not missing as a vertex on its own. Returns false if both are. */
  private boolean readRemainingEnd() {
    note(RowNote.MISSING_END, "");
    onTargetSide = isMissing(columns.source());
    int column = onTargetSide ? columns.target() : columns.source();
    if (isMissing(column)) {
      return false;
    }
    readId(column, source);
    vertexOnly = true;
    undirectedEdge = false;
    return true;
  }

  private void readListedVertex() {
    int column = columns.source();
    readId(column, source);
    onTargetSide = table.ids() == IdSyntax.TARGET_SIDE;
    if (table.ids() == IdSyntax.SIDE_PREFIX) {
      byte side = cells.bytes()[cells.start(column)];
      if ((side != 'L' && side != 'R') || source.nameLength() < 2) {
        throw new MalformedLineException(
            "the graph is bipartite, and %s does not say its side. Start each id with L for a source or R for a target, or give this file the header of that column of the edges."
                .formatted(MalformedLineException.quote(source)));
      }
      onTargetSide = side == 'R';
      idDecoder.set(source, cells.bytes(), cells.start(column) + 1, cells.end(column));
    }
  }

  private void readId(int column, VertexId into) {
    if (cells.isEmpty(column)) {
      throw new MalformedLineException(
          "an edge needs two ids with %s between them, and column %d of %s is empty. Complete the line, or add --skip-bad-lines to leave it out.%s"
              .formatted(
                  separatorName(),
                  column + 1,
                  quotedLine(),
                  hasColumnNames
                      ? ""
                      : " If a line may have just one vertex, add --format adjacency."));
    }
    idDecoder.set(into, cells.bytes(), cells.start(column), cells.end(column));
    if (!into.isNumber()
        && into.nameLength() <= NamePairParser.MAX_PLACEHOLDER_BYTES
        && !cells.isQuoted(column)) {
      for (byte[] placeholder : PLACEHOLDERS) {
        if (placeholder[0] == into.name()[0] && cells.cellEquals(column, placeholder)) {
          note(RowNote.PLACEHOLDER_ID, into.toString());
        }
      }
    }
  }

  private String quotedLine() {
    return MalformedLineException.quote(lines.text().strip());
  }

  private void checkColumnCount(int width) {
    if (cells.spansLines() && separator == '\t' && !hasColumnNames) {
      throw MalformedLineException.fatal(
          "a quote from an earlier line closes here. If the line break is part of a name, give the"
              + " file a header.");
    }
    // An unquoted separator pushes a cell into a column that has no name, and adds one at the end.
    int used = table.columnName(width - 1).isEmpty() && hasColumnNames ? cells.count() : width;
    if (table.rows().ragged()
        || (used <= columns.width() && (hasColumnNames || cells.count() >= columns.width()))) {
      return;
    }
    throw new MalformedLineException(
        hasColumnNames
            ? "%s has %d columns, and the header %d. Put quotes around a cell that contains %s, or name the further columns."
                .formatted(quotedLine(), used, columns.width(), separatorName())
            : "%s has %d columns, and other lines have %d. Put quotes around names that contain %s; or add --format adjacency if lines list neighbours, or --format edges to use the first two columns."
                .formatted(quotedLine(), width, columns.width(), separatorName()));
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
      readType(cells.text(columns.type()));
    }
  }

  private void readType(String type) {
    DeclaredDirection direction = EdgeTypes.directionOf(type);
    undirectedEdge = direction == DeclaredDirection.UNDIRECTED;
    if (direction == DeclaredDirection.UNDECLARED && !type.isEmpty()) {
      note(RowNote.UNKNOWN_TYPE, type);
    } else if (direction == DeclaredDirection.DIRECTED
        && table.direction() == DeclaredDirection.UNDIRECTED) {
      throw MalformedLineException.fatal(
          "this edge is directed, and the first ones are not. Add --undirected, or move this line"
              + " to the top to keep both kinds.");
    }
  }

  private String separatorName() {
    if (whitespaceSeparated) {
      return separator == '\t' ? "a tab" : "a space or a tab";
    }
    return "'" + table.rows().dialect().separatorText() + "'";
  }
}
