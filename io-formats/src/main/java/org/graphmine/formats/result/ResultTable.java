package org.graphmine.formats.result;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.storage.Location;

/** One worker's or block's share of a result: a row for each of its vertices, stored by column. */
public final class ResultTable implements Serializable {
  /** The name of the first column, which holds the ids. */
  public static final String VERTEX = "vertex";

  private static final Set<String> ID_COLUMNS =
      Set.of(VERTEX, "component", "strong_component", "community", "source", "target");

  private static final long serialVersionUID = 1;

  private final IdList ids;
  private final HashMap<String, Column> columns = new HashMap<>();

  public ResultTable(IdList ids) {
    this.ids = ids;
  }

  /**
   * Whether a column of this name holds vertex ids, which are text even if they look like numbers.
   */
  public static boolean holdsIds(String column) {
    return ID_COLUMNS.contains(column);
  }

  public int rows() {
    return ids.size();
  }

  public IdList ids() {
    return ids;
  }

  public void put(String name, Column column) {
    columns.put(name, column);
  }

  public void put(String name, long[] values) {
    put(name, new Column.Longs(values));
  }

  public void put(String name, double[] values) {
    put(name, new Column.Doubles(values));
  }

  public long[] longs(String name) {
    return ((Column.Longs) column(name)).values();
  }

  public double[] doubles(String name) {
    return ((Column.Doubles) column(name)).values();
  }

  public Column.Ids idColumn(String name) {
    return (Column.Ids) column(name);
  }

  /** The rows' own ids, as a column. */
  public Column.Ids vertexColumn() {
    return new Column.Ids(ids, IntStream.range(0, rows()).toArray());
  }

  public Column column(String name) {
    Column column = columns.get(name);
    checkArgument(column != null, "no analysis has made the column %s", name);
    return requireNonNull(column);
  }

  /** Writes these columns under a header, with the rows sorted by id. */
  public void write(Location file, List<String> names, IdOrder order) throws IOException {
    try (TsvWriter out = new TsvWriter(file.create())) {
      writeHeader(names, out);
      writeRows(names, ids.sortedIndices(order), out);
    }
  }

  public static void writeHeader(List<String> names, TsvWriter out) throws IOException {
    out.cell(VERTEX);
    for (String name : names) {
      out.cell(name);
    }
    out.endRow();
  }

  /** Writes these columns of some rows. Several threads may do so at once. */
  public void writeRows(List<String> names, int[] rows, TsvWriter out) throws IOException {
    Column[] chosen =
        rows.length == 0 ? new Column[0] : names.stream().map(this::column).toArray(Column[]::new);
    for (int row : rows) {
      out.cell(ids, row);
      for (Column column : chosen) {
        column.write(row, out);
      }
      out.endRow();
    }
  }
}
