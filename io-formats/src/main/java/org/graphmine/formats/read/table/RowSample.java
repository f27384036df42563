package org.graphmine.formats.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * The first rows of a file, split at one candidate separator.
 *
 * @param spansLines whether some row has a line break within quotes
 */
public record RowSample(char separator, boolean quotes, List<Row> rows, boolean spansLines) {
  /**
   * A row that is not empty.
   *
   * @param cells the cells, without empty ones at the end
   * @param count the number of cells, including empty ones at the end
   * @param nextOffset the offset of the line after it
   */
  public record Row(List<String> cells, int count, long line, long nextOffset) {
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    int nonEmptyCells() {
      return cells.size() - Collections.frequency(cells, "");
    }
  }

  /** The rows from an offset on. */
  static RowSample of(FileHead head, long from, char separator, boolean quotes) throws IOException {
    LineReader lines = head.lines();
    lines.skipTo(from);
    RowSplitter cells = new RowSplitter(separator, quotes);
    List<Row> rows = new ArrayList<>();
    boolean spansLines = false;
    while (rows.size() < FileHead.MAX_ROWS && lines.next()) {
      long line = lines.number();
      if (!cells.isComment(lines) && read(cells, lines) && cells.width() > 0) {
        rows.add(new Row(cells.texts(), cells.count(), line, lines.nextOffset()));
        spansLines |= cells.spansLines();
      }
    }
    return new RowSample(separator, quotes, rows, spansLines);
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

  boolean isWhitespaceSeparated() {
    return separator == RowSplitter.WHITESPACE;
  }

  public boolean all(Predicate<Row> test) {
    return rows.stream().allMatch(test);
  }
}
