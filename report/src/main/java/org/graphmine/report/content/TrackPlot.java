package org.graphmine.report.content;

import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A plot as wide as the page, whose x axis is a row of named ranges, each with its own coordinates.
 */
public final class TrackPlot {
  /** One part of the x axis. Its width on the page is in proportion to its length. */
  public record Range(String name, double start, double end) {}

  /** How a series is drawn. */
  public enum Mark {
    DOT,
    /** A horizontal line at the value. */
    LEVEL,
    /** A bar from 0 to the value. */
    BAR
  }

  /** The colour of a series. */
  public enum Colour {
    GREY,
    BLACK,
    RED,
    BLUE
  }

  private record Style(Mark mark, Colour colour) {}

  private final Plot plot;
  private final List<Range> ranges;
  private final List<Series> series = new ArrayList<>();
  private final List<Style> styles = new ArrayList<>();
  private String menu = "";
  private OptionalDouble floor = OptionalDouble.empty();

  public TrackPlot(String title, String note, String rangeName, Axis yAxis, List<Range> ranges) {
    this.plot = new Plot(Plot.Kind.TRACK, title, note, Axis.linear(rangeName), yAxis);
    this.ranges = List.copyOf(ranges);
    plot.setTrack(this);
  }

  /** Starts a series, to be filled by {@link Series#addSpan}. */
  public Series addSeries(String name, Mark mark, Colour colour) {
    Series added = plot.addSeries(name);
    series.add(added);
    styles.add(new Style(mark, colour));
    return added;
  }

  /** Plots that name the same menu share one figure, and the reader chooses which it shows. */
  public void showInMenu(String menu) {
    this.menu = menu;
  }

  /** Ends the y axis at about this value. A lower level is drawn on the bottom edge. */
  public void setFloor(double value) {
    floor = OptionalDouble.of(value);
  }

  public Plot plot() {
    return plot;
  }

  void writeFields(JsonGenerator json) throws IOException {
    json.writeStringField("menu", menu);
    if (floor.isPresent()) {
      json.writeNumberField("floor", floor.getAsDouble());
    }
    json.writeArrayFieldStart("ranges");
    for (Range range : ranges) {
      json.writeStartArray();
      json.writeString(Formats.shortened(range.name()));
      json.writeNumber(range.start());
      json.writeNumber(range.end());
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("styles");
    for (int at = 0; at < series.size(); at++) {
      if (!series.get(at).isEmpty()) {
        json.writeStartObject();
        json.writeStringField("mark", Ascii.toLowerCase(styles.get(at).mark().name()));
        json.writeStringField("colour", Ascii.toLowerCase(styles.get(at).colour().name()));
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }
}
