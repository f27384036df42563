package org.graphmine.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphmine.formats.result.Summary;

/** How figures, names and commands are written on the page. */
final class Wording {
  /** An id may have 64 KiB, and the page shows hundreds. */
  private static final int LONGEST_NAME = 120;

  private static final int LONGEST_COMMAND = 20_000;
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

  private Wording() {}

  /** A whole number in full, and any other to four digits. */
  static String number(double value) {
    if (value == Math.rint(value) || Math.abs(value) >= 1000) {
      return String.format(Locale.ROOT, "%,.0f", value);
    }
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(4)).stripTrailingZeros().toString()
        : Double.toString(value);
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  static String shortened(String name) {
    return cut(name, LONGEST_NAME);
  }

  static String names(List<String> ids) {
    return ids.stream().map(Wording::shortened).collect(Collectors.joining(", "));
  }

  /** The command that repeats a run, quoted for a POSIX shell. Empty for a run made from Java. */
  static String command(Summary summary) {
    if (!summary.has("run.arguments")) {
      return "";
    }
    String words =
        summary.getList("run.arguments", String.class).stream()
            .map(
                word ->
                    PLAIN_WORD.matcher(word).matches()
                        ? word
                        : "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    return cut("graphmine " + words, LONGEST_COMMAND);
  }

  private static String cut(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest)) + "…";
  }
}
