package org.graphmine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graphmine.formats.result.Summary;

/** One plot, as the page's script draws it: a kind, two axes, and named series of points. */
final class Plot {
  /** An axis and its scale. */
  record Axis(String name, String scale) {
    static Axis linear(String name) {
      return new Axis(name, "linear");
    }

    static Axis whole(String name) {
      return new Axis(name, "whole");
    }

    static Axis log(String name) {
      return new Axis(name, "log");
    }

    private boolean shows(double value) {
      return Double.isFinite(value) && (value > 0 || !scale.equals("log"));
    }
  }

  private final String title;
  private final Summary form;
  private final Axis across;
  private final Axis up;
  private final List<Summary> series = new ArrayList<>();

  /** The kind is {@code scatter}, {@code line}, {@code bar}, {@code heatmap} or {@code graph}. */
  Plot(String kind, String title, String note, Axis across, Axis up) {
    this.title = title;
    this.across = across;
    this.up = up;
    this.form = new Summary().put("kind", kind).put("note", note);
    form.put("x.name", across.name)
        .put("x.scale", across.scale)
        .put("y.name", up.name)
        .put("y.scale", up.scale);
  }

  String title() {
    return title;
  }

  /** Whether another result's series can be drawn on the same axes. */
  boolean canOverlay() {
    return !List.of("heatmap", "graph").contains(form.getString("kind"));
  }

  boolean isEmpty() {
    return series.isEmpty();
  }

  /** Adds points of x, y and perhaps a value. Those that the axes cannot show are left out. */
  Plot add(String name, Stream<List<Double>> points) {
    List<List<Double>> shown =
        points.filter(point -> across.shows(point.get(0)) && up.shows(point.get(1))).toList();
    if (!shown.isEmpty()) {
      series.add(new Summary().put("name", name).put("points", shown));
    }
    return this;
  }

  /** Says something more about the last series, if it had any points. */
  Plot with(String key, Object value) {
    if (!series.isEmpty()) {
      series.get(series.size() - 1).put(key, value);
    }
    return this;
  }

  /** Marks the plot as one result's among several. */
  Plot of(String label) {
    boolean alone = series.size() == 1;
    series.forEach(each -> each.put("name", alone ? label : label + ": " + each.getString("name")));
    return this;
  }

  Plot overlay(Plot other) {
    series.addAll(other.series);
    return this;
  }

  Summary toSummary(String heading) {
    return new Summary().put("title", heading).putAll(form).put("series", series);
  }
}
