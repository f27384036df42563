package org.graphmine.formats.read.table;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Longs;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphmine.formats.read.table.RowSample.Row;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Recognises tables without a header that parse as an edge list but may be something else: an
 * adjacency matrix, an adjacency list, or an edge list with one edge in each column.
 */
public final class AmbiguousFormatCheck {
  static final int MAX_EDGE_COLUMNS = 4;

  private static final int MIN_COLUMNS_OF_THREE_ROWS = 10;
  private static final int MAX_EDGES_OF_TWO_VERTICES = 4;
  private static final Pattern ONE = Pattern.compile("1([.,]0*)?(e\\+00)?");
  private static final Pattern ZERO_OR_ONE = Pattern.compile("[01]([.,]0*)?(e\\+00)?");
  private static final Pattern OTHER_SEPARATOR =
      Pattern.compile("[\\w.]++([\\p{Punct}&&[^\"']])[\\w.]++(?:\\1[\\w.]++){0,9}");

  private AmbiguousFormatCheck() {}

  static void checkUnambiguous(FileHead head, List<Row> rows) {
    int width = RowSample.commonWidth(rows);
    checkSeparator(rows);
    checkNoBreakSpace(rows);
    checkShape(head, rows);
    if (width < 3 || rows.size() < 3) {
      return;
    }
    long line = rows.get(0).line();
    if (Set.copyOf(RowSample.column(rows, 0)).size() == rows.size()
        && (isSymmetric(rows, head.isWholeFile()) || isWideAndAllIntegers(rows, width))) {
      throw new MalformedLineException(
          line,
          "%s may be one edge with further columns, or a vertex with its neighbours. Add --format edges or --format adjacency."
              .formatted(rows.get(0).quoted()));
    }
  }

  /** Throws if the rows are those of a matrix, or hold all the sources and all the targets. */
  static void checkShape(FileHead head, List<Row> rows) {
    int width = RowSample.commonWidth(rows);
    if (width >= 3
        && rows.size() >= 3
        && (isMatrix(rows, width) || isIncidenceMatrix(rows, width))) {
      throw new MalformedLineException(
          rows.get(0).line(),
          "%s looks like a row of an %s matrix. Add --format matrix, or --format edges if it is an edge."
              .formatted(rows.get(0).quoted(), isMatrix(rows, width) ? "adjacency" : "incidence"));
    }
    if (isTransposed(head, rows, width)) {
      throw new MalformedLineException(
          rows.get(0).line(),
          "%s and the next line look like two rows of sources and targets, as in PyG's edge_index. Save their transpose, with one edge on each line; or add --format edges if each line is an edge."
              .formatted(rows.get(0).quoted()));
    }
  }

  private static boolean isTransposed(FileHead head, List<Row> rows, int width) {
    if (rows.size() < 2
        || rows.size() > 3
        || width < MAX_EDGE_COLUMNS
        || !head.isWholeFile()
        || rows.stream().anyMatch(row -> row.cells().size() != width)) {
      return false;
    }
    SampledColumn sources = new SampledColumn(rows.get(0).cells());
    SampledColumn targets = new SampledColumn(rows.get(1).cells());
    boolean numberedAlike =
        sources.isNumeric() && targets.isNumeric() && sources.mayBeIds() && targets.mayBeIds();
    if (rows.size() == 3) {
      return numberedAlike && width >= MIN_COLUMNS_OF_THREE_ROWS;
    }
    return sources.overlap(targets) == 1 || (numberedAlike && width > MAX_EDGE_COLUMNS);
  }

  /** Throws if no row was split, and all would be by a character that is not detected. */
  private static void checkSeparator(List<Row> rows) {
    Set<String> separators = new HashSet<>();
    for (Row row : rows) {
      Matcher cells = OTHER_SEPARATOR.matcher(row.cell(0));
      if (row.count() > 1 || !cells.matches()) {
        return;
      }
      separators.add(cells.group(1));
    }
    if (separators.size() == 1) {
      throw new MalformedLineException(
          rows.get(0).line(),
          "%s has no tab, comma or space between two ids. Add --separator '%s'."
              .formatted(rows.get(0).quoted(), Iterables.getOnlyElement(separators)));
    }
  }

  /** Text that is copied from a web page may have no-break spaces between its columns. */
  private static void checkNoBreakSpace(List<Row> rows) {
    if (!rows.isEmpty()
        && rows.stream().allMatch(row -> row.count() == 1 && row.cell(0).contains("\u00a0"))) {
      throw new MalformedLineException(
          rows.get(0).line(),
          "%s has only a no-break space between its ids. Replace those with tabs or commas."
              .formatted(rows.get(0).quoted()));
    }
  }

  private static boolean isMatrix(List<Row> rows, int width) {
    if (rows.size() != Math.min(width, FileHead.MAX_ROWS) && width < FileHead.MAX_ROWS) {
      return false;
    }
    return IntStream.range(0, rows.size())
            .allMatch(at -> rows.get(at).cell(at).matches("0([.,]0*)?(e\\+00)?"))
        || rows.stream().allMatch(row -> Set.of("0", "1").containsAll(row.cells()))
        || isSimilarityMatrix(rows, 0);
  }

  /** Only zeros and ones, in more rows or columns than an edge list of two vertices needs. */
  private static boolean isIncidenceMatrix(List<Row> rows, int width) {
    return (rows.size() > MAX_EDGES_OF_TWO_VERTICES || width > 3)
        && rows.stream()
            .flatMap(row -> row.cells().stream())
            .allMatch(ZERO_OR_ONE.asMatchPredicate())
        && rows.stream()
            .flatMap(row -> row.cells().stream().skip(2))
            .anyMatch(cell -> cell.startsWith("0"));
  }

  /**
   * Whether the cells from a column on are symmetric with ones on the diagonal, as correlations
   * are.
   */
  public static boolean isSimilarityMatrix(List<Row> rows, int firstColumn) {
    for (int at = 0; at < rows.size(); at++) {
      if (!ONE.matcher(rows.get(at).cell(firstColumn + at)).matches()) {
        return false;
      }
      for (int above = 0; above < at; above++) {
        if (!rows.get(at)
            .cell(firstColumn + above)
            .equals(rows.get(above).cell(firstColumn + at))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isWideAndAllIntegers(List<Row> rows, int width) {
    return width > MAX_EDGE_COLUMNS
        && rows.stream()
            .allMatch(row -> row.cells().stream().allMatch(cell -> Longs.tryParse(cell) != null));
  }

  /** Whether, read as an adjacency list, every edge between two sampled rows is listed in both. */
  private static boolean isSymmetric(List<Row> rows, boolean wholeFile) {
    Map<String, Set<String>> neighbours = new HashMap<>();
    rows.forEach(
        row -> neighbours.put(row.cell(0), Set.copyOf(row.cells().subList(1, row.cells().size()))));
    int reciprocated = 0;
    for (Row row : rows) {
      for (String other : row.cells().subList(1, row.cells().size())) {
        Set<String> otherNeighbours = neighbours.get(other);
        if (other.equals(row.cell(0))
            || (otherNeighbours == null ? wholeFile : !otherNeighbours.contains(row.cell(0)))) {
          return false;
        }
        reciprocated += otherNeighbours == null ? 0 : 1;
      }
    }
    return reciprocated > rows.size();
  }
}
