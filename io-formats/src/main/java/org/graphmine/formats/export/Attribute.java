package org.graphmine.formats.export;

import com.google.common.primitives.Longs;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * A value that every vertex has.
 *
 * @param type its name is the same in GraphML and GEXF
 */
record Attribute(String name, Type type) {
  /** Each type holds the values of those before it. */
  enum Type {
    LONG,
    DOUBLE,
    STRING;

    private static final Pattern REAL =
        Pattern.compile("-?(\\d+(\\.\\d+)?([eE][-+]?\\d+)?|Infinity)|NaN");

    /** The first type that holds this type's values and also a cell of a result. */
    Type widenedFor(String cell) {
      if (cell.isEmpty() || (this == LONG && Longs.tryParse(cell) != null)) {
        return this;
      }
      return this != STRING && REAL.matcher(cell).matches() ? DOUBLE : STRING;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
