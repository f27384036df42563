package org.graphmine.formats.read.table;

import com.google.common.primitives.Longs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphmine.formats.read.table.RowSample.Row;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Recognises tables of numbers that parse as an edge list but may be an adjacency matrix or an
 * adjacency list, or start with a line of counts.
 */
final class AmbiguousFormatCheck {
  private static final int MAX_EDGE_COLUMNS = 4;
  private static final int MIN_SUSPECTED_EDGE_COUNT = 4;

  private AmbiguousFormatCheck() {}

  static void checkUnambiguous(FileHead head, List<Row> rows) {
    int width = RowSample.commonWidth(rows);
    if (width < 3 || rows.size() < 3) {
      return;
    }
    long line = rows.get(0).line();
    if (isMatrix(rows, width)) {
      throw new MalformedLineException(
          line,
          "this looks like an adjacency matrix. Save it as an edge list, or add --format edges if"
              + " it already is one.");
    }
    if (Set.copyOf(RowSample.column(rows, 0)).size() == rows.size()
        && (isSymmetric(rows, head.isWholeFile()) || isWideAndAllIntegers(rows, width))) {
      throw new MalformedLineException(
          line,
          "each line may be one edge with further columns, or a vertex with its neighbours. Add"
              + " --format edges or --format adjacency.");
    }
  }

  private static boolean isMatrix(List<Row> rows, int width) {
    if (rows.size() != Math.min(width, FileHead.MAX_ROWS) && width < FileHead.MAX_ROWS) {
      return false;
    }
    return IntStream.range(0, rows.size())
            .allMatch(at -> rows.get(at).cell(at).matches("0([.,]0*)?(e\\+00)?"))
        || rows.stream().allMatch(row -> Set.of("0", "1").containsAll(row.cells()));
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

  /** The number of edges, if the first row may be the numbers of vertices and edges; else -1. */
  static long suspectedEdgeCount(List<Row> rows) {
    Long vertices = rows.isEmpty() ? null : Longs.tryParse(rows.get(0).cell(0));
    Long edges = rows.isEmpty() ? null : Longs.tryParse(rows.get(0).cell(1));
    if (vertices == null
        || edges == null
        || edges < Math.max(MIN_SUSPECTED_EDGE_COUNT, rows.size() - 1)) {
      return -1;
    }
    for (Row row : rows.subList(1, rows.size())) {
      for (int column = 0; column < 2; column++) {
        Long id = Longs.tryParse(row.cell(column));
        if (id == null || id > vertices) {
          return -1;
        }
      }
    }
    return edges;
  }
}
