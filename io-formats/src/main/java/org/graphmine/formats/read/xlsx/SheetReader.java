package org.graphmine.formats.read.xlsx;

import static org.graphmine.formats.read.binary.RefusedFileException.damaged;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.graphmine.formats.read.binary.CellWriter;

/** Reads the rows of a sheet that have values. */
final class SheetReader {
  /** Sixteen times what Excel allows, since other programs write more. */
  private static final int MAX_ROWS = 1 << 24;

  /** Spaces around a cell are ignored, as in the CSV that a spreadsheet saves. */
  private static final CharMatcher PADDING = CharMatcher.anyOf(" \t\u00a0");

  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

  /** A cell with a value. Columns count from 0. */
  record Cell(int column, String value, boolean isText) {}

  private final XmlPart xml;
  private final SharedStrings strings;
  private final DateStyles dates;
  private final List<Cell> cells = new ArrayList<>();
  private int row;
  private long rowCharacters;
  private long failedCells;
  private int firstFailedRow;

  SheetReader(XmlPart xml, SharedStrings strings, DateStyles dates) {
    this.xml = xml;
    this.strings = strings;
    this.dates = dates;
  }

  boolean next() throws IOException {
    cells.clear();
    while (cells.isEmpty() && xml.next()) {
      if (xml.is("row")) {
        readRow();
      }
    }
    return !cells.isEmpty();
  }

  /** The number of the current row, from 1. */
  int row() {
    return row;
  }

  /** From left to right. */
  List<Cell> cells() {
    return cells;
  }

  /** The length of the current row's values. */
  long rowCharacters() {
    return rowCharacters;
  }

  /** How many cells so far held an error, or a formula without a stored result. */
  long failedCells() {
    return failedCells;
  }

  int firstFailedRow() {
    return firstFailedRow;
  }

  private void readRow() throws IOException {
    String stated = xml.attribute("r");
    int number = stated.isEmpty() ? row + 1 : Integer.parseInt(stated);
    if (number <= row) {
      throw damaged("the rows after row %d are out of order".formatted(row));
    }
    if (number > MAX_ROWS) {
      throw XmlPart.overLimit("a sheet has over %d rows".formatted(MAX_ROWS));
    }
    row = number;
    rowCharacters = 0;
    int column = -1;
    for (int parent = xml.depth(); xml.nextWithin(parent); ) {
      if (xml.is("c")) {
        column = column(xml.attribute("r"), column);
        readCell(column);
      }
    }
  }

  /** The column of a reference such as AB12. A cell without one follows the previous cell. */
  private int column(String reference, int previous) throws IOException {
    int number = reference.isEmpty() ? previous + 2 : 0;
    for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
      int letter = Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
      number = Math.min(26 * number + letter, CellWriter.MAX_COLUMNS + 1);
    }
    if (number > CellWriter.MAX_COLUMNS) {
      throw XmlPart.overLimit("row %d has over %d columns".formatted(row, CellWriter.MAX_COLUMNS));
    }
    if (number - 1 <= previous) {
      throw damaged("the cells of row %d are out of order".formatted(row));
    }
    return number - 1;
  }

  private void readCell(int column) throws IOException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String stored = null;
    boolean formula = false;
    for (int parent = xml.depth(); xml.nextWithin(parent); ) {
      if (xml.is("v")) {
        stored = xml.text();
      } else if (xml.is("is")) {
        stored = xml.richText();
      } else {
        formula |= xml.is("f");
      }
    }
    boolean missing = stored == null || (stored.isEmpty() && !type.equals("str"));
    if (type.equals("e") || (formula && missing)) {
      firstFailedRow = failedCells++ == 0 ? row : firstFailedRow;
    } else if (stored != null && !stored.isEmpty()) {
      add(cell(column, type, style, stored));
    }
  }

  private Cell cell(int column, String type, String style, String stored) throws IOException {
    return switch (type) {
      case "", "n" -> new Cell(column, number(style, stored.strip()), false);
      case "b" -> new Cell(column, stored.equals("0") ? "FALSE" : "TRUE", false);
      case "s" ->
          new Cell(column, PADDING.trimFrom(strings.get(Integer.parseInt(stored.strip()))), true);
      default -> new Cell(column, PADDING.trimFrom(stored), true);
    };
  }

  private String number(String style, String stored) {
    double value = Double.parseDouble(stored);
    // Some writers store more digits than a double has.
    return dates
        .date(style, value)
        .orElseGet(() -> DIGITS.matchesAllOf(stored) ? stored : CellWriter.format(value));
  }

  private void add(Cell cell) throws IOException {
    if (!cell.value().isEmpty()) {
      rowCharacters += cell.value().length();
      CellWriter.ROW.check(rowCharacters);
      cells.add(cell);
    }
  }
}
