package org.graphmine.tumours.table;

import static org.graphmine.formats.read.text.MalformedLineException.quote;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.read.parse.RowSplitter;

/**
 * A table with a header, read row by row, in the spellings that R and spreadsheets give it. Every
 * fault is a {@link BadInputException} with the file and the line. Internal.
 *
 * <p>Before the first call of {@link #next}, the cells are already those of the first row, so that
 * a reader can choose its columns by them.
 */
public final class LabTable implements AutoCloseable {
  private static final List<String> MISSING = List.of("NA", "NaN", "N/A", "#N/A");
  private static final Pattern GROUPED_DIGITS = Pattern.compile("[1-9]\\d{0,2}([.,]\\d{3})+");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");

  private static final String TITLE_ADVICE =
      " If a title stands above the header, start it with #.";

  /** A double holds every whole number of 15 digits. */
  private static final int MAX_DIGITS = 15;

  private final LabRows rows;
  private final RowSplitter cells;
  private final List<String> header;
  private final long headerLine;
  private final long firstRowLine;
  private final boolean headerIsShort;
  private char[] digits = new char[32];
  private long rowsRead;

  private LabTable(LabRows rows) {
    this.rows = rows;
    if (!rows.next()) {
      throw fileError("has no rows. Give a table with a header and at least one row.");
    }
    cells = rows.cells();
    headerLine = rows.line();
    List<String> names = new ArrayList<>(cells.texts());
    boolean endsInName = cells.count() == names.size();
    if (!rows.next()) {
      throw fileError("has no rows below its header. Give a table with at least one.");
    }
    firstRowLine = rows.line();
    // R's write.table gives the column of row names no cell in the header.
    headerIsShort = endsInName && !names.get(0).isEmpty() && cells.width() == names.size() + 1;
    if (headerIsShort) {
      names.add(0, "");
    }
    header = List.copyOf(names);
  }

  /** Opens a file, which must have a header and a row. */
  public static LabTable open(Path file) {
    LabRows rows = new LabRows(file);
    try {
      return new LabTable(rows);
    } catch (RuntimeException e) {
      rows.close();
      throw e;
    }
  }

  /** The columns' names. That of R's row names or pandas' index is empty. */
  public List<String> header() {
    return header;
  }

  /** The first column that has one of these names, in any case, or -1. */
  public int column(String... names) {
    for (int column = 0; column < header.size(); column++) {
      if (Arrays.stream(names).anyMatch(header.get(column)::equalsIgnoreCase)) {
        return column;
      }
    }
    return -1;
  }

  /** The names from a column on. Refuses an empty or repeated one, calling it a {@code kind}. */
  public List<String> distinctNames(int from, String kind) {
    Set<String> seen = new HashSet<>();
    for (int column = from; column < header.size(); column++) {
      String name = header.get(column);
      if (name.isEmpty()) {
        throw headerError(
            "column %d has no name. Name its %s, or remove it.".formatted(column + 1, kind));
      }
      if (!seen.add(name)) {
        throw headerError(
            "the %s %s is repeated. Rename or remove one column.".formatted(kind, quote(name)));
      }
    }
    return header.subList(from, header.size());
  }

  /** Moves to the next row, and checks that it has a cell for each column. */
  public boolean next() {
    if (rowsRead > 0 && !rows.next()) {
      return false;
    }
    rowsRead++;
    if (cells.count() < header.size() || cells.width() > header.size()) {
      throw raggedRow();
    }
    return true;
  }

  private BadInputException raggedRow() {
    String problem =
        "the row has %d cells, but the table has %d columns. Give each column one cell, and put a"
            + " name that holds the separator in quotes.";
    if (headerIsShort && rowsRead == 2 && cells.count() == header.size() - 1) {
      // There are no row names after all: the first row was too long.
      return BadInputException.at(
          label(), firstRowLine, problem.formatted(header.size(), cells.count()));
    }
    return error(
        problem.formatted(cells.count(), header.size()) + (rowsRead == 1 ? TITLE_ADVICE : ""));
  }

  public String text(int column) {
    return cells.text(column);
  }

  /** A copy of a cell, for {@link #cellEquals}. */
  public byte[] bytes(int column) {
    return Arrays.copyOfRange(cells.bytes(), cells.start(column), cells.end(column));
  }

  /** Compares a cell without making a string of it. */
  public boolean cellEquals(int column, byte[] text) {
    return cells.cellEquals(column, text);
  }

  /** Whether a cell is empty, or says NA, NaN, N/A or #N/A. */
  public boolean isMissing(int column) {
    return cells.isEmpty(column) || MISSING.stream().anyMatch(text(column)::equalsIgnoreCase);
  }

  /** Whether a cell holds a finite number. */
  public boolean isNumber(int column) {
    return Double.isFinite(parse(column));
  }

  /** A finite number, or NaN if the cell is missing. */
  public double number(int column) {
    double value = parse(column);
    if (Double.isFinite(value)) {
      return value;
    }
    if (isMissing(column)) {
      return Double.NaN;
    }
    throw cellError(
        column,
        DECIMAL_COMMA.matcher(text(column)).matches()
            ? "is not a number. Save the table with decimal points, and no thousands separators."
            : "is not a finite number. Correct it, or write NA if it is missing.");
  }

  /** A whole number that is not negative, such as a position. R writes some as {@code 1e+05}. */
  public long wholeNumber(int column) {
    byte[] bytes = cells.bytes();
    int from = cells.start(column);
    int to = cells.end(column);
    long whole = 0;
    int at = from;
    for (; at < to && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      whole = 10 * whole + (bytes[at] - '0');
    }
    if (at == to && to > from && to - from <= MAX_DIGITS) {
      return whole;
    }
    double value = parse(column);
    if (value >= 0
        && value < Math.pow(10, MAX_DIGITS)
        && value == Math.rint(value)
        && !GROUPED_DIGITS.matcher(text(column)).matches()) {
      return (long) value;
    }
    throw cellError(
        column, "is not a whole number of 0 or more. Write it without thousands separators.");
  }

  /** NaN if the cell is no decimal number. Between semicolons, a comma is a decimal point. */
  private double parse(int column) {
    byte[] bytes = cells.bytes();
    int from = cells.start(column);
    int length = cells.end(column) - from;
    if (length > digits.length) {
      digits = new char[length];
    }
    for (int i = 0; i < length; i++) {
      char character = (char) bytes[from + i];
      if (character == ',' && rows.separator() == ';') {
        character = '.';
      } else if (!isPartOfNumber(character)) {
        return Double.NaN;
      }
      digits[i] = character;
    }
    try {
      return length == 0 ? Double.NaN : NumberInput.parseDouble(digits, 0, length, true);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Java would also read {@code 1f}, {@code 0x1p3} and {@code Infinity}. */
  private static boolean isPartOfNumber(char character) {
    return (character >= '0' && character <= '9') || ".-+eE".indexOf(character) >= 0;
  }

  /** The file, as messages call it. */
  public String label() {
    return rows.label();
  }

  public long headerLine() {
    return headerLine;
  }

  /** The line of the current row. */
  public long line() {
    return rows.line();
  }

  /** A fault of a cell. The problem continues the sentence "'x' in column 'y' ...". */
  public BadInputException cellError(int column, String problem) {
    return error(
        "%s in column %s %s".formatted(quote(text(column)), quote(header.get(column)), problem));
  }

  /** A fault of the current row. */
  public BadInputException error(String problem) {
    return BadInputException.at(label(), line(), problem);
  }

  /** A fault of the header. One that is unlike the first row may be a title. */
  public BadInputException headerError(String problem) {
    boolean mayBeTitle = rowsRead == 0 && (header.size() == 1 || cells.count() != header.size());
    return BadInputException.at(label(), headerLine, problem + (mayBeTitle ? TITLE_ADVICE : ""));
  }

  /** A fault of the file as a whole. */
  public BadInputException fileError(String problem) {
    return new BadInputException(label() + ": " + problem);
  }

  @Override
  public void close() {
    rows.close();
  }
}
