package org.graphmine.formats.read.matrix;

import java.io.Serializable;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.MalformedLineException;

/** Reads the cells of a matrix. A cell other than zero or empty is an edge. */
record MatrixCells(WeightParser numbers) implements Serializable {
  private static final Set<String> NO_EDGE = Set.of("", "-", ".", "na", "nan", "false");
  private static final Set<String> EDGE = Set.of("x", "true");
  private static final Pattern ZERO = Pattern.compile("[-+]?0*[.,]?0*([eE][-+]?\\d+)?");
  private static final Pattern ONE = Pattern.compile("1([.,]0*)?([eE]\\+?0+)?");

  static boolean isValue(String text) {
    return WeightParser.isNumber(text)
        || NO_EDGE.contains(lower(text))
        || EDGE.contains(lower(text));
  }

  static boolean isZero(String text) {
    return NO_EDGE.contains(lower(text)) || (isValue(text) && ZERO.matcher(text).matches());
  }

  static boolean isZeroOrOne(String text) {
    return isZero(text) || EDGE.contains(lower(text)) || ONE.matcher(text).matches();
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** The value of a cell, which may be negative. */
  double value(RowSplitter row, int cell) {
    int length = row.end(cell) - row.start(cell);
    if (length == 0 || (length == 1 && row.bytes()[row.start(cell)] == '0')) {
      return 0;
    }
    String text = row.text(cell);
    if (WeightParser.isNumber(text)) {
      return text.startsWith("-") ? -numbers.read(text.substring(1)) : numbers.read(text);
    }
    if (!isValue(text)) {
      throw MalformedLineException.fatal(
          "%s in column %d of the matrix is not a number. Correct it, or leave it empty for no edge."
              .formatted(MalformedLineException.quote(text), cell + 1));
    }
    return isZero(text) ? 0 : 1;
  }
}
