package org.graphmine.formats.read.matrix;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/** Reads a whole matrix once, to check it and to find out what kind of graph it is. */
final class MatrixScan {
  /** As many as there may be columns, times a factor for a long table of two sides. */
  private static final int MAX_ROWS = 1 << 24;

  private static final Pattern NOT_IN_AN_R_NAME = Pattern.compile("[^\\p{L}\\p{N}_.]");

  private final MatrixShape shape;
  private final boolean weighted;
  private final Map<String, Integer> columnOfName = new HashMap<>();
  private final Set<String> rowNames = new LinkedHashSet<>();
  private final MatrixTotals totals;
  private int rows;

  /** A sum of hashes of the cells, in which a cell and its mirror image cancel out. */
  private long asymmetry;

  private boolean hasCellAbove;
  private boolean hasCellBelow;
  private boolean hasWeights;

  private MatrixScan(MatrixShape shape, boolean weighted) {
    this.shape = shape;
    this.weighted = weighted;
    this.totals = new MatrixTotals(shape);
    shape.columnNames().forEach(name -> columnOfName.put(name, columnOfName.size()));
  }

  static MatrixScan of(TextFile file, MatrixShape shape, boolean weighted) throws IOException {
    MatrixScan scan = new MatrixScan(shape, weighted);
    RowSplitter row = shape.newSplitter();
    try (LineReader lines = file.lines(0, file.size())) {
      try {
        lines.skipTo(shape.bodyStart());
        while (shape.nextRow(lines, row)) {
          scan.add(row);
        }
        scan.totals.checkAbsent();
      } catch (MalformedLineException e) {
        throw e.at(lines.number());
      }
    }
    return scan;
  }

  private void add(RowSplitter row) {
    if (rows == MAX_ROWS) {
      throw new MalformedLineException(
          "a matrix may have at most 2^24 rows. Save the graph as an edge list.");
    }
    int diagonal = rows++;
    if (shape.rowNames()) {
      String name = row.text(0);
      if (name.isEmpty() || !rowNames.add(name)) {
        throw new MalformedLineException(
            "the name %s of this row of the matrix is empty or repeated. Give each row a name of its own."
                .formatted(MalformedLineException.quote(name)));
      }
      diagonal = columnOfName.getOrDefault(name, diagonal);
    }
    double[] values = new double[shape.columns()];
    Arrays.setAll(values, column -> shape.cells().value(row, shape.cellOf(column)));
    totals.add(shape.rowNames() ? row.text(0) : "", values);
    for (int column = 0; column < shape.columns(); column++) {
      double value = values[column];
      if (value < 0 && weighted) {
        throw new MalformedLineException(
            "the weight %s is negative. Correct it, or leave out --weighted."
                .formatted(MalformedLineException.quote(row.text(shape.cellOf(column)))));
      }
      if (value != 0) {
        long pair = (long) Math.min(diagonal, column) << Integer.SIZE | Math.max(diagonal, column);
        long hash =
            HashCommon.murmurHash3(HashCommon.murmurHash3(pair) + Double.doubleToLongBits(value));
        asymmetry += Integer.signum(column - diagonal) * hash;
        hasCellAbove |= column > diagonal;
        hasCellBelow |= column < diagonal;
        hasWeights |= value != 1;
      }
    }
  }

  boolean isSquare() {
    return rows == shape.columns();
  }

  boolean isSymmetric() {
    return asymmetry == 0;
  }

  boolean isTriangular() {
    return hasCellAbove != hasCellBelow;
  }

  boolean hasWeights() {
    return hasWeights;
  }

  /** The vertex of each column, if the rows and the columns are one set of vertices. */
  Optional<List<String>> sharedVertices() {
    if (!isSquare()) {
      return Optional.empty();
    }
    if (!shape.rowNames() || rowNames.equals(columnOfName.keySet())) {
      return Optional.of(columnNamesOrNumbers());
    }
    List<String> names = List.copyOf(rowNames);
    boolean namedByRows =
        shape.columnNames().isEmpty()
            || IntStream.range(0, rows)
                .allMatch(at -> isNameFromR(shape.columnNames().get(at), names.get(at), at));
    return namedByRows ? Optional.of(names) : Optional.empty();
  }

  /** Whether R would give this name to the column of a row: V1, or X7 for 7, or A.B for "A B". */
  static boolean isNameFromR(String column, String row, int index) {
    String valid = NOT_IN_AN_R_NAME.matcher(row).replaceAll(".");
    return column.equals("V" + (index + 1)) || column.equals(valid) || column.equals("X" + valid);
  }

  /** Whether no row has the name of a column, so that two sides need no prefix. */
  boolean hasDistinctSides() {
    return shape.rowNames()
        && !shape.columnNames().isEmpty()
        && Collections.disjoint(rowNames, columnOfName.keySet());
  }

  /** The first name that both a row and a column have. */
  Optional<String> nameOnBothAxes() {
    return rowNames.stream().filter(columnOfName::containsKey).findFirst();
  }

  List<String> columnNamesOrNumbers() {
    return shape.columnNames().isEmpty()
        ? IntStream.rangeClosed(1, shape.columns()).mapToObj(Integer::toString).toList()
        : shape.columnNames();
  }
}
