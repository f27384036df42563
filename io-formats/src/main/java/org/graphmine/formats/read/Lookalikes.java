package org.graphmine.formats.read;

import com.google.common.primitives.Longs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphmine.formats.read.Sample.Row;

/** Knows the tables of numbers that parse as an edge list, and may well be something else. */
final class Lookalikes {
  private static final int WIDEST_EDGE = 4;
  private static final int FEWEST_COUNTED_EDGES = 4;

  private Lookalikes() {}

  static void refuseOtherReadings(Head head, List<Row> rows) {
    int width = Sample.usualWidth(rows);
    if (width < 3 || rows.size() < 3) {
      return;
    }
    long line = rows.get(0).line();
    if (isMatrix(rows, width)) {
      throw new MalformedLine(
          line,
          "this looks like an adjacency matrix. Save it as a list of edges, or add --format edges"
              + " if it is one.");
    }
    if (Set.copyOf(Sample.column(rows, 0)).size() == rows.size()
        && (isSymmetric(rows, head.isWhole()) || isWideAndWhole(rows, width))) {
      throw new MalformedLine(
          line,
          "each line may be one edge with further columns, or a vertex with its neighbours. Add"
              + " --format edges or --format adjacency.");
    }
  }

  private static boolean isMatrix(List<Row> rows, int width) {
    if (rows.size() != Math.min(width, Head.ROWS) && width < Head.ROWS) {
      return false;
    }
    return IntStream.range(0, rows.size())
            .allMatch(at -> rows.get(at).cell(at).matches("0([.,]0*)?(e\\+00)?"))
        || rows.stream().allMatch(row -> Set.of("0", "1").containsAll(row.cells()));
  }

  private static boolean isWideAndWhole(List<Row> rows, int width) {
    return width > WIDEST_EDGE
        && rows.stream()
            .allMatch(row -> row.cells().stream().allMatch(cell -> Longs.tryParse(cell) != null));
  }

  /** Whether, as an adjacency list, every edge stands at both its ends, where both are in sight. */
  private static boolean isSymmetric(List<Row> rows, boolean whole) {
    Map<String, Set<String>> neighbours = new HashMap<>();
    rows.forEach(
        row -> neighbours.put(row.cell(0), Set.copyOf(row.cells().subList(1, row.cells().size()))));
    int answered = 0;
    for (Row row : rows) {
      for (String other : row.cells().subList(1, row.cells().size())) {
        Set<String> back = neighbours.get(other);
        if (other.equals(row.cell(0)) || (back == null ? whole : !back.contains(row.cell(0)))) {
          return false;
        }
        answered += back == null ? 0 : 1;
      }
    }
    return answered > rows.size();
  }

  /** The number of edges, if the first row may be the numbers of vertices and edges; else -1. */
  static long suspectedCount(List<Row> rows) {
    Long vertices = rows.isEmpty() ? null : Longs.tryParse(rows.get(0).cell(0));
    Long edges = rows.isEmpty() ? null : Longs.tryParse(rows.get(0).cell(1));
    if (vertices == null
        || edges == null
        || edges < Math.max(FEWEST_COUNTED_EDGES, rows.size() - 1)) {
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
