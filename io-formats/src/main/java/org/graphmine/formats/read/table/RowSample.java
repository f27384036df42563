package org.graphmine.formats.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graphmine.formats.read.parse.RowDialect;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * The first rows of a file, split at one candidate separator.
 *
 * @param spansLines whether some row has a line break within quotes
 * @param oversized the number of rows that have several cells, but too many or too long ones. They
 *     are left out here, and the parser reports them.
 */
public record RowSample(RowDialect dialect, List<Row> rows, boolean spansLines, int oversized) {
  /**
   * A row that is not empty.
   *
   * @param cells the cells, without empty ones at the end
   * @param count the number of cells, including empty ones at the end
   * @param nextOffset the offset of the line after it
   * @param quotedCells the positions of the cells that are in quotes
   * @param text the row's first line
   */
  public record Row(
      List<String> cells, int count, long line, long nextOffset, BitSet quotedCells, String text) {
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The row as a message shows it. */
    public String quoted() {
      return MalformedLineException.quote(text.strip());
    }

    int nonEmptyCells() {
      return cells.size() - Collections.frequency(cells, "");
    }
  }

  /** The rows from an offset on. */
  static RowSample of(FileHead head, long from, char separator, boolean quotes) throws IOException {
    return of(
        head,
        from,
        new RowDialect(separator, quotes, head.allowsComments(), RowDialect.Form.PLAIN));
  }

  static RowSample of(FileHead head, long from, RowDialect dialect) throws IOException {
    LineReader lines = head.lines();
    lines.skipTo(from);
    RowSplitter cells = new RowSplitter(dialect);
    List<Row> rows = new ArrayList<>();
    boolean spansLines = false;
    int oversized = 0;
    while (rows.size() < FileHead.MAX_ROWS && lines.next()) {
      long line = lines.number();
      if (cells.isComment(lines)) {
        continue;
      }
      String text = lines.text();
      if (!read(cells, lines)) {
        oversized += cells.count() > 1 ? 1 : 0;
      } else if (cells.width() > 0) {
        BitSet quoted = new BitSet();
        IntStream.range(0, cells.width()).filter(cells::isQuoted).forEach(quoted::set);
        rows.add(new Row(cells.texts(), cells.count(), line, lines.nextOffset(), quoted, text));
        spansLines |= cells.spansLines();
      }
    }
    return new RowSample(dialect, rows, spansLines, oversized);
  }

  private static boolean read(RowSplitter cells, LineReader lines) throws IOException {
    try {
      cells.read(lines);
      return true;
    } catch (MalformedLineException e) {
      // If this is the separator, the parser will report the line.
      return false;
    }
  }

  /** The cells of a column that are not empty. */
  public static List<String> column(List<Row> rows, int column) {
    List<String> cells = new ArrayList<>();
    for (Row row : rows) {
      if (!row.cell(column).isEmpty()) {
        cells.add(row.cell(column));
      }
    }
    return cells;
  }

  /** Whether a column has cells, and all are numbers. */
  static boolean isNumeric(List<Row> rows, int column) {
    List<String> cells = column(rows, column);
    return !cells.isEmpty() && cells.stream().allMatch(WeightParser::isNumber);
  }

  /**
   * The number of columns used by rows with the most common cell count. A tie goes to the earlier
   * row.
   */
  static int commonWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (Row row : rows) {
      counts.merge(row.count, 1, Integer::sum);
    }
    int usual = 0;
    int width = 2;
    for (Row row : rows) {
      if (row.count > 1 && counts.getOrDefault(row.count, 0) > counts.getOrDefault(usual, 0)) {
        usual = row.count;
      }
    }
    for (Row row : rows) {
      width = row.count == usual ? Math.max(width, row.cells.size()) : width;
    }
    return width;
  }

  public char separator() {
    return dialect.separator();
  }

  public boolean quotes() {
    return dialect.quotes();
  }

  boolean isWhitespaceSeparated() {
    return separator() == RowSplitter.WHITESPACE;
  }

  public boolean all(Predicate<Row> test) {
    return rows.stream().allMatch(test);
  }
}
