package org.graphmine.formats.read.wholefile;

import java.io.Serializable;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;

/**
 * The options that a file is parsed with.
 *
 * @param weight the name of the edges' weight attribute, or empty for the usual names
 * @param time the same for their time
 * @param labels whether labels name the vertices, where each has a unique one
 */
record ParseOptions(
    Format format,
    boolean weighted,
    String weight,
    boolean timed,
    String time,
    boolean labels,
    boolean comments,
    boolean skipsBadLines)
    implements Serializable {
  static ParseOptions of(Format format, ReadOptions options) {
    return new ParseOptions(
        format,
        options.weighted(),
        options.weight().orElse(""),
        options.timed(),
        options.time().orElse(""),
        options.labels() || format != Format.GRAPHML,
        options.comments(),
        options.skipBadLines());
  }

  /** Whether the weight is the one that the format itself defines, which is 1 unless stated. */
  boolean usesBuiltInWeight() {
    return (format == Format.PAJEK || format == Format.GEXF || format == Format.DOT)
        && (weight.isEmpty() || weight.equalsIgnoreCase("weight"));
  }
}
