package org.graphmine.formats.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The first rows of a file, as they are under one separator.
 *
 * @param spansLines whether some row has a line break within quotes
 */
record Sample(char separator, boolean quotes, List<Row> rows, boolean spansLines) {
  /**
   * A row that is not empty.
   *
   * @param cells without the empty ones at the end
   * @param count with them
   * @param next the offset of the line after it
   */
  record Row(List<String> cells, int count, long line, long next) {
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    int filled() {
      return cells.size() - Collections.frequency(cells, "");
    }
  }

  /** The rows from an offset on. */
  static Sample of(Head head, long from, char separator, boolean quotes) throws IOException {
    Lines lines = head.lines();
    lines.skipTo(from);
    Cells cells = new Cells(separator, quotes);
    List<Row> rows = new ArrayList<>();
    boolean spansLines = false;
    while (rows.size() < Head.ROWS && lines.next()) {
      long line = lines.number();
      if (!cells.isComment(lines) && read(cells, lines) && cells.width() > 0) {
        rows.add(new Row(cells.texts(), cells.count(), line, lines.nextOffset()));
        spansLines |= cells.spansLines();
      }
    }
    return new Sample(separator, quotes, rows, spansLines);
  }

  private static boolean read(Cells cells, Lines lines) throws IOException {
    try {
      cells.read(lines);
      return true;
    } catch (MalformedLine e) {
      // If this is the separator, the reader will report the line.
      return false;
    }
  }

  /** The cells of a column that are not empty. */
  static List<String> column(List<Row> rows, int column) {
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
    return !cells.isEmpty() && cells.stream().allMatch(Weights::isNumber);
  }

  /** How many columns the usual row fills. A tie goes to the earlier row. */
  static int usualWidth(List<Row> rows) {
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

  boolean isBlankSeparated() {
    return separator == Cells.BLANKS;
  }

  boolean all(Predicate<Row> test) {
    return rows.stream().allMatch(test);
  }
}
