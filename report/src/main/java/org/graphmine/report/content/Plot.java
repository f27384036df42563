package org.graphmine.report.content;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One plot: a kind, two axes, and named series of points. {@code report.js} draws it. */
public final class Plot {
  /** How the points are drawn. */
  public enum Kind {
    SCATTER,
    LINE,
    BAR,
    /** Bars side by side. Every series has the same points, made by {@link Series#addNamed}. */
    NAMED_BAR,
    /** The same, but stacked, and summing to 1. */
    SHARES,
    /** A square of cells. It has one series, whose points are column, row and value. */
    HEATMAP,
    /** Vertices on a circle. It has one series, whose points are edges between its labels. */
    GRAPH,
    /** Made by {@link TrackPlot}. */
    TRACK,
    /** Made by {@link TreePlot}. */
    TREE,
    /** Made by {@link GridPlot}. */
    GRID,
    /** Made by {@link CommunityPlot}. */
    COMMUNITIES,
    /** Made by {@link BowTiePlot}. */
    BOW_TIE
  }

  private final Kind kind;
  private final String title;
  private final String note;
  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Series> series = new ArrayList<>();
  private @Nullable TrackPlot track;

  /** The note stands under the title, and may be empty. Plots of one title are overlaid. */
  public Plot(Kind kind, String title, String note, Axis xAxis, Axis yAxis) {
    this.kind = kind;
    this.title = title;
    this.note = note;
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  /** Starts a series. If it gets no points, it is left out. */
  public Series addSeries(String name) {
    Series added = new Series(name, xAxis, yAxis);
    series.add(added);
    return added;
  }

  void setTrack(TrackPlot track) {
    this.track = track;
  }

  @Nullable TrackPlot track() {
    return track;
  }

  Kind kind() {
    return kind;
  }

  String title() {
    return title;
  }

  String note() {
    return note;
  }

  Axis xAxis() {
    return xAxis;
  }

  Axis yAxis() {
    return yAxis;
  }

  /** The series that have something to draw. */
  List<Series> series() {
    return series.stream().filter(each -> !each.isEmpty()).toList();
  }

  /** Whether another result's series can be drawn on the same axes. */
  boolean canOverlay() {
    return kind == Kind.SCATTER || kind == Kind.LINE || kind == Kind.BAR;
  }
}
