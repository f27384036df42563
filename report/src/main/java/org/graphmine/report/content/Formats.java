package org.graphmine.report.content;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How numbers and names are written, whatever the user's locale. */
public final class Formats {
  /** An id may have 64 KiB, and the page shows hundreds. */
  private static final int MAX_NAME_LENGTH = 120;

  private Formats() {}

  @FormatMethod
  public static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** A whole number in full, and any other to at least four significant digits. */
  public static String number(Number number) {
    double value = number.doubleValue();
    if (value == Math.rint(value) || Math.abs(value) >= 1000) {
      return format("%,.0f", value);
    }
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toString()
        : Double.toString(value);
  }

  public static String percent(double share) {
    return format("%.1f%%", 100 * share);
  }

  /** A count with a noun whose plural ends in "s", such as "1 edge" or "1,000 edges". */
  public static String counted(long count, String noun) {
    return counted(count, noun, noun + "s");
  }

  public static String counted(long count, String singular, String plural) {
    return format("%,d %s", count, count == 1 ? singular : plural);
  }

  /** Shortened names, separated by commas. */
  public static String names(List<String> names) {
    return names.stream()
        .map(Formats::shortened)
        .map(name -> name.contains(",") ? "“" + name + "”" : name)
        .collect(Collectors.joining(", "));
  }

  /** A name, cut to a length that fits the page. */
  public static String shortened(String name) {
    return shortened(name, MAX_NAME_LENGTH);
  }

  public static String shortened(String text, int maxCodePoints) {
    return text.codePointCount(0, text.length()) <= maxCodePoints
        ? text
        : text.substring(0, text.offsetByCodePoints(0, maxCodePoints)) + "…";
  }
}
