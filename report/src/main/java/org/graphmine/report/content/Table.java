package org.graphmine.report.content;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import org.graphmine.formats.result.VertexValue;

/** A table that the reader can sort. The template reads it through the accessors. */
public final class Table {
  private static final int MAX_ROWS = 400;

  record Heading(String name, boolean numeric) {}

  record Row(List<Cell> cells) {}

  private final String title;
  private final List<String> columns;
  private final List<Row> rows = new ArrayList<>();

  public Table(String title, String... columns) {
    this.title = title;
    this.columns = List.of(columns);
  }

  /** A table of the vertices with the highest values. Those whose value is 0 are left out. */
  public static Table ofTopVertices(
      String title, String measure, List<? extends VertexValue<? extends Number>> top) {
    Table table = new Table(title, "vertex", measure);
    for (VertexValue<? extends Number> entry : top) {
      if (entry.value().doubleValue() != 0) {
        table.addRow(Cell.of(entry.vertex()), Cell.of(entry.value()));
      }
    }
    return table;
  }

  public void addRow(Cell... cells) {
    checkArgument(cells.length == columns.size(), "a row needs one cell for each of %s", columns);
    rows.add(new Row(List.of(cells)));
  }

  boolean hasRows() {
    return !rows.isEmpty();
  }

  String caption() {
    return rows.size() > MAX_ROWS ? title + ", the first " + MAX_ROWS : title;
  }

  /** Whether it takes the page's whole width. */
  boolean wide() {
    return columns.size() > 2;
  }

  List<Heading> headings() {
    List<Heading> headings = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      headings.add(new Heading(columns.get(column), holdsNumbers(column)));
    }
    return headings;
  }

  List<Row> rows() {
    return rows.subList(0, Math.min(rows.size(), MAX_ROWS));
  }

  private boolean holdsNumbers(int column) {
    return rows.stream().anyMatch(row -> !row.cells().get(column).number().isEmpty());
  }
}
