package org.graphmine.formats.result;

import java.io.IOException;
import java.io.Serializable;
import org.graphmine.formats.IdList;

/** One value for each vertex of a {@link ResultTable}. */
public sealed interface Column extends Serializable {
  /** Appends the value of a row to the line being written. */
  void write(int row, TsvWriter out) throws IOException;

  /** Whole numbers. */
  record Longs(long[] values) implements Column {
    @Override
    public void write(int row, TsvWriter out) throws IOException {
      out.cell(values[row]);
    }
  }

  /** Real numbers. */
  record Doubles(double[] values) implements Column {
    @Override
    public void write(int row, TsvWriter out) throws IOException {
      out.cell(values[row]);
    }
  }

  /** Vertex ids: a row holds the id that its choice indexes. */
  record Ids(IdList ids, int[] choices) implements Column {
    @Override
    public void write(int row, TsvWriter out) throws IOException {
      out.cell(ids, choices[row]);
    }
  }
}
