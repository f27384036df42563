package org.graphmine.report.content;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.util.ArrayList;
import java.util.List;

/** Collects the lines of the printed summary. */
public final class TextLines {
  /** One line. The heading is empty if the line belongs to the heading above it. */
  public record Line(String heading, String text) {}

  private final List<Line> lines = new ArrayList<>();

  /** Adds a line with a heading of up to 11 characters. */
  @FormatMethod
  public void add(String heading, @FormatString String format, Object... values) {
    lines.add(new Line(heading, Formats.format(format, values)));
  }

  /** Adds a line under the last heading. */
  @FormatMethod
  public void addDetail(String format, Object... values) {
    add("", format, values);
  }

  /** Adds each text as a line under the last heading. */
  public void addDetails(List<String> texts) {
    for (String text : texts) {
      lines.add(new Line("", text));
    }
  }

  public List<Line> lines() {
    return List.copyOf(lines);
  }
}
