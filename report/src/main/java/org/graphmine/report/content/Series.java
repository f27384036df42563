package org.graphmine.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The points of one colour in a {@link Plot}. Those that its axes cannot show are left out. */
public final class Series {
  private final String name;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<double[]> points = new ArrayList<>();
  private final List<String> pointNames = new ArrayList<>();
  private OptionalDouble mark = OptionalDouble.empty();
  private List<String> labels = List.of();
  private List<String> columnLabels = List.of();
  private List<Long> sizes = List.of();
  private boolean line;
  private boolean pointNamesShown;

  Series(String name, Axis xAxis, Axis yAxis) {
    this.name = name;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  public void add(Number x, Number y) {
    if (xAxis.canShow(x.doubleValue()) && yAxis.canShow(y.doubleValue())) {
      points.add(new double[] {x.doubleValue(), y.doubleValue()});
    }
  }

  /** Adds a point with a name. Either all points of a series have one, or none. */
  public void addNamed(String pointName, Number x, Number y) {
    add(x, y);
    if (pointNames.size() < points.size()) {
      pointNames.add(Formats.shortened(pointName));
    }
  }

  /** Writes the points' names beside them. Otherwise a name shows only under the pointer. */
  public void showPointNames() {
    pointNamesShown = true;
  }

  /** Adds a cell of a heat map. */
  public void addCell(int column, int row, Number value) {
    points.add(new double[] {column, row, value.doubleValue()});
  }

  /** Adds a value of a {@link TrackPlot}, between two places in the range with this index. */
  public void addSpan(int range, double start, double end, double value) {
    points.add(new double[] {range, start, end, value});
  }

  /** Draws a line without symbols, as for a fit among the points of a scatter plot. */
  public void drawAsLine() {
    line = true;
  }

  /** Draws a dashed vertical line. */
  public void markAt(double x) {
    mark = OptionalDouble.of(x);
  }

  /** Names the vertices of a graph. A point is then a pair of indexes into this list. */
  public void setLabels(List<String> labels) {
    this.labels = labels.stream().map(Formats::shortened).toList();
  }

  /** Names the columns of a grid, whose rows the other labels name. */
  void setColumnLabels(List<String> labels) {
    columnLabels = labels.stream().map(Formats::shortened).toList();
  }

  List<String> columnLabels() {
    return columnLabels;
  }

  /** Gives each label a number of vertices. */
  void setSizes(List<Long> sizes) {
    this.sizes = sizes;
  }

  boolean isEmpty() {
    return points.isEmpty() && sizes.isEmpty();
  }

  String name() {
    return name;
  }

  List<double[]> points() {
    return points;
  }

  List<String> pointNames() {
    return pointNames;
  }

  boolean pointNamesShown() {
    return pointNamesShown;
  }

  boolean isLine() {
    return line;
  }

  OptionalDouble mark() {
    return mark;
  }

  List<String> labels() {
    return labels;
  }

  List<Long> sizes() {
    return sizes;
  }
}
