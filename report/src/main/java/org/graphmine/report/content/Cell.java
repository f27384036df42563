package org.graphmine.report.content;

import java.util.List;
import java.util.OptionalLong;

/**
 * One cell of a {@link Table}.
 *
 * @param number the unrounded value that the cell sorts by; empty if it holds text
 */
public record Cell(String text, String number) {
  public static final Cell EMPTY = new Cell("", "");

  private static final int NAMES_SHOWN = 8;

  public static Cell of(Number value) {
    return new Cell(Formats.number(value), value.toString());
  }

  public static Cell of(OptionalLong value) {
    return value.isPresent() ? of(value.getAsLong()) : EMPTY;
  }

  public static Cell of(String text) {
    return new Cell(Formats.shortened(text), "");
  }

  /** The first few names of a list. */
  public static Cell of(List<String> names) {
    return new Cell(
        names.size() <= NAMES_SHOWN
            ? Formats.names(names)
            : Formats.names(names.subList(0, NAMES_SHOWN)) + ", …",
        "");
  }
}
