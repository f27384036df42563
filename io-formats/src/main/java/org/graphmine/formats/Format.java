package org.graphmine.formats;

import java.util.Arrays;

/** The formats that graphmine reads. */
public enum Format {
  /** Two ids a line, between spaces or tabs. */
  EDGE_LIST("edges"),
  /** A vertex, then the targets of its arcs, on each line. */
  ADJACENCY("adjacency"),
  /** A line of counts, then each vertex's neighbours. */
  METIS("metis");

  private final String optionName;

  Format(String optionName) {
    this.optionName = optionName;
  }

  /**
   * The format that {@code --format} calls by this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Format named(String name) {
    for (Format format : values()) {
      if (format.optionName.equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "there is no format '%s'; choose from %s".formatted(name, Arrays.toString(values())));
  }

  @Override
  public String toString() {
    return optionName;
  }
}
