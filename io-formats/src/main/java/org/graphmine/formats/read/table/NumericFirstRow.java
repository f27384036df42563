package org.graphmine.formats.read.table;

import com.google.common.primitives.Longs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graphmine.formats.read.table.RowSample.Row;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Recognises a first row of numbers that may be no edge: the numbers of vertices and edges, or the
 * column numbers that pandas writes as a header.
 */
final class NumericFirstRow {
  private static final int MIN_SUSPECTED_EDGE_COUNT = 4;

  /** With fewer edges, the first one equals both counts too often by chance. */
  private static final int MIN_EDGES_BEYOND_CHANCE = 20;

  /** How far the number of rows may be from its estimate by the file's size, as a factor. */
  private static final int SIZE_TOLERANCE = 4;

  private NumericFirstRow() {}

  /** The number of leading rows of counts that differ in length from all rows below: 0, 1 or 2. */
  static int countRows(List<Row> rows) {
    int counts = 0;
    while (counts < Math.min(2, rows.size())
        && rows.get(counts).cells().size() == 1
        && isCounts(rows.get(counts))) {
      counts++;
    }
    counts = counts == 0 && !rows.isEmpty() && isCounts(rows.get(0)) ? 1 : counts;
    if (counts == 0 || rows.size() < counts + 2) {
      return 0;
    }
    Row first = rows.get(0);
    int width = rows.get(counts).count();
    boolean regular =
        rows.stream().skip(counts).allMatch(row -> row.count() == width && row.cells().size() > 1);
    return regular && (first.count() != width || first.cells().size() == 1) ? counts : 0;
  }

  private static boolean isCounts(Row row) {
    return row.cells().size() <= 3 && row.cells().stream().allMatch(cell -> cell.matches("\\d+"));
  }

  /** The error for a table that starts with {@link #countRows}. */
  static MalformedLineException unexpectedCounts(Row first) {
    return new MalformedLineException(
        first.line(),
        "%s differs in length from the rows below, and may count the vertices or edges. Add --header to skip it, or --format adjacency if lines list neighbours."
            .formatted(first.quoted()));
  }

  /**
   * A note, if the first row is 0, 1, ... and does not fit the rows below. It is also the most
   * common first edge, so only a row above names is refused.
   */
  static List<String> checkColumnNumbers(List<Row> rows) {
    if (rows.size() < 2
        || rows.get(0).cells().size() < 2
        || !new SampledColumn(rows.get(0).cells()).countsFrom(0)) {
      return List.of();
    }
    Row first = rows.get(0);
    List<Row> rest = rows.subList(1, rows.size());
    Set<String> ids = ids(rest);
    if (ids.stream().allMatch(id -> Longs.tryParse(id) == null)) {
      throw new MalformedLineException(
          first.line(),
          "%s may number the columns, as pandas does, or be an edge. Add --header to skip it, or --no-header."
              .formatted(first.quoted()));
    }
    boolean doubtful =
        !(ids.contains("0") || ids.contains("1"))
            || first.cells().size() > 2
            || rest.stream().anyMatch(row -> row.cells().equals(first.cells()));
    return doubtful
        ? List.of(
            "line %d was read as an edge; if it numbers the columns, as pandas does, add --header"
                .formatted(first.line()))
        : List.of();
  }

  /**
   * The number of edges, if the first row may be the numbers of vertices and edges; else -1. It is
   * compared with the number of rows when they have been read.
   */
  static long suspectedEdgeCount(FileHead head, List<Row> rows) {
    Long vertices = rows.size() < 2 ? null : Longs.tryParse(rows.get(0).cell(0));
    Long edges = rows.size() < 2 ? null : Longs.tryParse(rows.get(0).cell(1));
    if (vertices == null || edges == null || edges < rows.size() - 1) {
      return -1;
    }
    Set<String> ids = ids(rows.subList(1, rows.size()));
    boolean numberedUpToCount =
        ids.stream().map(Longs::tryParse).allMatch(id -> id != null && id <= vertices);
    if (numberedUpToCount && edges >= MIN_SUSPECTED_EDGE_COUNT) {
      return edges;
    }
    if (head.isWholeFile()) {
      return countsAllVertices(rows.get(0), ids, vertices, edges) ? edges : -1;
    }
    return ids.size() <= vertices && fitsFileSize(edges, head, rows) ? edges : -1;
  }

  /** Whether the first number is that of the ids below, and is unlikely to be so by chance. */
  private static boolean countsAllVertices(Row first, Set<String> ids, long vertices, long edges) {
    boolean recurs = ids.contains(first.cell(0)) || ids.contains(first.cell(1));
    return ids.size() == vertices && edges >= (recurs ? MIN_EDGES_BEYOND_CHANCE : 2);
  }

  private static boolean fitsFileSize(long edges, FileHead head, List<Row> rows) {
    double sampledBytes = rows.get(rows.size() - 1).nextOffset() - rows.get(0).nextOffset();
    double estimate = head.file().textBytes() / sampledBytes * (rows.size() - 1);
    return edges > estimate / SIZE_TOLERANCE && edges < estimate * SIZE_TOLERANCE;
  }

  private static Set<String> ids(List<Row> rows) {
    Set<String> ids = new HashSet<>(RowSample.column(rows, 0));
    ids.addAll(RowSample.column(rows, 1));
    return ids;
  }
}
