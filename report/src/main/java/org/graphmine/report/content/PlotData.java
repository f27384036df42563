package org.graphmine.report.content;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All plots of a page, with those of several results overlaid, as {@code report.js} reads them. */
public final class PlotData {
  private record NamedSeries(String name, Series series) {}

  /** The kind, note and axes of the first plot with some title, and the series of all of them. */
  private record Overlay(Plot first, List<NamedSeries> series) {}

  private final Map<String, Overlay> byTitle = new LinkedHashMap<>();

  private PlotData() {}

  public static PlotData of(List<PageContent> results) {
    PlotData data = new PlotData();
    for (PageContent result : results) {
      for (Plot plot : result.plots()) {
        if (results.size() == 1) {
          data.add(plot);
        } else {
          data.addLabelled(plot, result.label());
        }
      }
    }
    return data;
  }

  private void add(Plot plot) {
    List<NamedSeries> shown = seriesUnder(plot.title(), plot);
    for (Series series : plot.series()) {
      shown.add(new NamedSeries(series.name(), series));
    }
  }

  private void addLabelled(Plot plot, String label) {
    List<NamedSeries> shown =
        seriesUnder(plot.canOverlay() ? plot.title() : plot.title() + ": " + label, plot);
    List<Series> own = plot.series();
    for (Series series : own) {
      shown.add(new NamedSeries(own.size() == 1 ? label : label + ": " + series.name(), series));
    }
  }

  private List<NamedSeries> seriesUnder(String title, Plot plot) {
    return byTitle.computeIfAbsent(title, unused -> new Overlay(plot, new ArrayList<>())).series();
  }

  public boolean isEmpty() {
    return byTitle.isEmpty();
  }

  /** Uses Jackson's generator, which loads far faster than its object mapper. */
  public String toJson() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      json.writeArrayFieldStart("plots");
      for (Map.Entry<String, Overlay> entry : byTitle.entrySet()) {
        writePlot(entry.getKey(), entry.getValue(), json);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return text.toString();
  }

  private static void writePlot(String title, Overlay overlay, JsonGenerator json)
      throws IOException {
    Plot plot = overlay.first();
    json.writeStartObject();
    json.writeStringField("title", title);
    json.writeStringField("kind", Ascii.toLowerCase(plot.kind().name()));
    json.writeStringField("note", plot.note());
    writeAxis("x", plot.xAxis(), json);
    writeAxis("y", plot.yAxis(), json);
    TrackPlot track = plot.track();
    if (track != null) {
      track.writeFields(json);
    }
    json.writeArrayFieldStart("series");
    for (NamedSeries each : overlay.series()) {
      writeSeries(each.name(), each.series(), json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeAxis(String field, Axis axis, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(field);
    json.writeStringField("name", axis.name());
    json.writeStringField("scale", Ascii.toLowerCase(axis.scale().name()));
    json.writeEndObject();
  }

  private static void writeSeries(String name, Series series, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("name", name);
    json.writeArrayFieldStart("points");
    for (double[] point : series.points()) {
      json.writeArray(point, 0, point.length);
    }
    json.writeEndArray();
    if (!series.pointNames().isEmpty()) {
      json.writeBooleanField("showNames", series.pointNamesShown());
      json.writeFieldName("names");
      json.writeArray(series.pointNames().toArray(new String[0]), 0, series.pointNames().size());
    }
    if (series.isLine()) {
      json.writeBooleanField("line", true);
    }
    if (series.mark().isPresent()) {
      json.writeNumberField("mark", series.mark().getAsDouble());
    }
    if (!series.labels().isEmpty()) {
      json.writeFieldName("labels");
      json.writeArray(series.labels().toArray(new String[0]), 0, series.labels().size());
    }
    if (!series.columnLabels().isEmpty()) {
      json.writeFieldName("columns");
      json.writeArray(
          series.columnLabels().toArray(new String[0]), 0, series.columnLabels().size());
    }
    if (!series.sizes().isEmpty()) {
      json.writeFieldName("sizes");
      json.writeArray(Longs.toArray(series.sizes()), 0, series.sizes().size());
    }
    json.writeEndObject();
  }
}
