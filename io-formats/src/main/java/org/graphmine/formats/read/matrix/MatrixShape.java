package org.graphmine.formats.read.matrix;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.graphmine.formats.read.parse.RowDialect;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Where the names and the cells of a matrix are.
 *
 * @param columnNames empty if there are none
 * @param rowNames whether each row starts with its name
 * @param bodyStart the offset of the first row of cells
 */
record MatrixShape(
    RowDialect dialect,
    List<String> columnNames,
    boolean rowNames,
    int columns,
    long bodyStart,
    MatrixCells cells)
    implements Serializable {

  /** The index in a row of the cell in a column. */
  int cellOf(int column) {
    return rowNames ? column + 1 : column;
  }

  RowSplitter newSplitter() {
    return new RowSplitter(dialect);
  }

  /**
   * Reads the next row, if there is one. A name may start with #, so only a line that is too short
   * for a row is a comment.
   */
  boolean nextRow(LineReader lines, RowSplitter row) throws IOException {
    while (lines.next()) {
      row.read(lines);
      boolean complete = row.count() >= cellOf(columns) && row.width() <= cellOf(columns);
      if (complete && (row.width() > 0 || !rowNames)) {
        return true;
      }
      if (row.width() > 0 && !row.text(0).startsWith("#") && !row.text(0).startsWith("%")) {
        throw MalformedLineException.fatal(
            "this row of the matrix has %d cells, and %d are expected. Give each row a cell for every column."
                .formatted(row.count(), cellOf(columns)));
      }
    }
    return false;
  }
}
