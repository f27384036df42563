package org.graphmine.report.content;

import java.util.List;

/** A grid with named rows and columns, in which each series colours some cells. */
public final class GridPlot {
  /** A coloured cell. */
  public record Mark(int column, int row) {}

  private final Plot plot;
  private final List<String> columns;
  private final List<String> rows;

  /** The rows' names are drawn, and the columns' appear under the pointer. */
  public GridPlot(
      String title,
      String note,
      String columnKind,
      List<String> columns,
      String rowKind,
      List<String> rows) {
    this.plot = new Plot(Plot.Kind.GRID, title, note, Axis.whole(columnKind), Axis.whole(rowKind));
    this.columns = columns;
    this.rows = rows;
  }

  public void add(String name, List<Mark> marks) {
    Series series = plot.addSeries(name);
    series.setLabels(rows);
    series.setColumnLabels(columns);
    marks.forEach(mark -> series.add(mark.column(), mark.row()));
  }

  public Plot plot() {
    return plot;
  }
}
