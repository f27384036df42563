package org.graphmine.formats.read.wholefile;

import java.util.Locale;
import java.util.Set;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.table.ColumnNames;

/**
 * Picks an edge's weight and time from its attributes, as they are read. It keeps nothing else, so
 * copying the defaults for each edge takes constant time.
 */
final class EdgeAttributes {
  /**
   * An attribute.
   *
   * @param rank how well its name fits; 0 if not at all
   */
  record Attribute(String name, String text, int rank) {
    static final Attribute NONE = new Attribute("", "", 0);

    boolean isPresent() {
      return !text.isEmpty();
    }

    /** Of two names that fit equally, the first holds. Of two values for one name, the last. */
    private Attribute orBetter(Attribute other) {
      return other.rank > rank || (other.rank == rank && other.name.equals(name)) ? other : this;
    }
  }

  private static final int EXACT_NAME = 4;
  private static final int OTHER_CASE = 3;

  /** Attributes that are often numbers, and never weights. */
  private static final Set<String> IDENTIFIERS =
      Set.of("id", "key", "index", "SUID", "source", "target");

  private final ParseOptions options;
  private Attribute weight = Attribute.NONE;
  private Attribute time = Attribute.NONE;
  private String otherNumber = "";

  EdgeAttributes(ParseOptions options) {
    this.options = options;
  }

  EdgeAttributes copy() {
    return new EdgeAttributes(options).putAll(this);
  }

  EdgeAttributes putAll(EdgeAttributes other) {
    weight = weight.orBetter(other.weight);
    time = time.orBetter(other.time);
    otherNumber = otherNumber.isEmpty() ? other.otherNumber : otherNumber;
    return this;
  }

  EdgeAttributes put(String name, String value) {
    String text = value.strip();
    weight = weight.orBetter(new Attribute(name, text, weightRank(name, text)));
    if (options.timed()) {
      time = time.orBetter(new Attribute(name, text, timeRank(name)));
    }
    if (options.weighted()
        && otherNumber.isEmpty()
        && !IDENTIFIERS.contains(name)
        && WeightParser.isNumber(text)) {
      otherNumber = name;
    }
    return this;
  }

  /** Sets the time that the format itself defines, unless the options name another. */
  void putBuiltInTime(String name, String value) {
    if (options.time().isEmpty()) {
      time = new Attribute(name, value, EXACT_NAME);
    } else {
      time = time.orBetter(new Attribute(name, value, timeRank(name)));
    }
  }

  private int weightRank(String name, String text) {
    int rank = rank(name, options.weight().isEmpty() ? "weight" : options.weight());
    boolean isValue =
        options.weight().isEmpty()
            && !options.usesBuiltInWeight()
            && name.equalsIgnoreCase("value")
            && (options.weighted() || WeightParser.isNumber(text));
    return isValue ? 1 : rank;
  }

  private int timeRank(String name) {
    if (!options.time().isEmpty()) {
      return rank(name, options.time());
    }
    // A name such as "date" fits better than one such as "endDate".
    if (ColumnNames.isTime(name.toLowerCase(Locale.ROOT))) {
      return 2;
    }
    return ColumnNames.isTime(name) ? 1 : 0;
  }

  private static int rank(String name, String wanted) {
    if (name.equals(wanted)) {
      return EXACT_NAME;
    }
    return name.equalsIgnoreCase(wanted) ? OTHER_CASE : 0;
  }

  Attribute weight() {
    return weight.rank > 0 ? weight : Attribute.NONE;
  }

  Attribute time() {
    return time.rank > 0 ? time : Attribute.NONE;
  }

  /** The name of an attribute that could serve as the weight, or empty. */
  String otherNumber() {
    return otherNumber;
  }
}
