package org.graphmine.formats.read;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads times as seconds since 1970, from numbers or from ISO dates. A date without a zone is UTC.
 *
 * @param perSecond how many of the file's units make a second
 */
record Times(long perSecond) implements Serializable {
  static final Times SECONDS = new Times(1);

  /** As seconds, a number above this would lie past the year 5000. */
  private static final double LATEST = 1e11;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\d{1,19}(\\.\\d{0,30})?([eE]\\+?\\d{1,2})?");
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4})[-/](\\d\\d?)(?:[-/](\\d\\d?))?(?:[T"
              + " ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?)?"
              + " ?(?:Z|UTC|([-+]\\d\\d(?::?\\d\\d)?))?");

  /** Learns the unit from the first values of a column. */
  static Times of(List<String> values) {
    long perSecond = 1;
    for (String value : values) {
      while (NUMBER.matcher(value).matches()
          && Math.abs(Double.parseDouble(value)) / perSecond > LATEST
          && perSecond < 1_000_000_000) {
        perSecond *= 1000;
      }
    }
    return new Times(perSecond);
  }

  /** The refusal of a file that has no times. */
  static MalformedLine missing(long line) {
    return new MalformedLine(
        line, "the edges have no times. If a column holds them, name it with --time.");
  }

  static boolean isDate(String text) {
    return DATE.matcher(text).matches();
  }

  List<String> notes() {
    return perSecond == 1
        ? List.of()
        : List.of("times were read in units of 1/%d second".formatted(perSecond));
  }

  long read(byte[] bytes, int from, int to) {
    long value = 0;
    int at = from;
    for (; at < to && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      value = value * 10 + bytes[at] - '0';
    }
    boolean plain = at == to && to > from && to - from <= Words.SAFE_DIGITS;
    return plain && value / perSecond <= (long) LATEST
        ? value / perSecond
        : read(Ids.text(bytes, from, to));
  }

  long read(String text) {
    if (NUMBER.matcher(text).matches()) {
      BigDecimal seconds =
          new BigDecimal(text).divide(BigDecimal.valueOf(perSecond), 0, RoundingMode.FLOOR);
      if (Math.abs(seconds.doubleValue()) > LATEST) {
        throw new MalformedLine(
            "the time %s is too large for the unit of the first times. Give all in seconds."
                .formatted(MalformedLine.quote(text)));
      }
      return seconds.longValue();
    }
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      throw notATime(text);
    }
    try {
      return LocalDate.of(part(date, 1, 0), part(date, 2, 1), part(date, 3, 1))
          .atTime(part(date, 4, 0), part(date, 5, 0), part(date, 6, 0))
          .toEpochSecond(date.group(7) == null ? ZoneOffset.UTC : ZoneOffset.of(date.group(7)));
    } catch (DateTimeException e) {
      throw notATime(text);
    }
  }

  private static int part(Matcher date, int group, int otherwise) {
    return date.group(group) == null ? otherwise : Integer.parseInt(date.group(group));
  }

  private static MalformedLine notATime(String text) {
    return new MalformedLine(
        "the time %s is neither seconds since 1970 nor a date like 2024-01-31. Correct it, or name another column with --time."
            .formatted(MalformedLine.quote(text)));
  }
}
