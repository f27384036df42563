package org.graphmine.formats.read.matrix;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Finds the totals that a pivot table or a cross-tabulation has in its last row or column. Both the
 * name and the sums must fit, so a vertex may still be called Total.
 */
final class MatrixTotals {
  private static final Pattern NAME =
      Pattern.compile("(?i)all|sum|summe|gesamt(ergebnis)?|(\\w+ )?totals?( \\S+)?");
  private static final double RELATIVE_TOLERANCE = 1e-6;

  private final MatrixShape shape;
  private final double[] columnSums;
  private boolean lastColumnHasSums = true;
  private boolean lastRowHasSums;
  private String lastRowName = "";

  MatrixTotals(MatrixShape shape) {
    this.shape = shape;
    this.columnSums = new double[shape.columns()];
  }

  /** Adds the next row. Its name is empty if the rows have none. */
  void add(String name, double[] values) {
    int last = values.length - 1;
    lastColumnHasSums &= last > 0 && isClose(values[last], Arrays.stream(values, 0, last).sum());
    lastRowName = name;
    lastRowHasSums = true;
    for (int column = 0; column <= last; column++) {
      lastRowHasSums &= isClose(values[column], columnSums[column]);
      columnSums[column] += values[column];
    }
  }

  /** Throws if the last row or column would become a vertex that is joined to all others. */
  void checkAbsent() {
    String lastColumnName =
        shape.columnNames().isEmpty() ? "" : shape.columnNames().get(shape.columns() - 1);
    boolean inRow = lastRowHasSums && NAME.matcher(lastRowName).matches();
    boolean inColumn = lastColumnHasSums && NAME.matcher(lastColumnName).matches();
    if (inRow || inColumn) {
      String place = inRow ? "row" : "column";
      throw new MalformedLineException(
          "%s holds the totals of the matrix. Remove the last %s, or rename it if it is a vertex."
              .formatted(
                  MalformedLineException.quote(inRow ? lastRowName : lastColumnName),
                  (inRow && inColumn) ? "row and column" : place));
    }
  }

  private static boolean isClose(double value, double sum) {
    return Math.abs(value - sum) <= RELATIVE_TOLERANCE * Math.abs(sum);
  }
}
