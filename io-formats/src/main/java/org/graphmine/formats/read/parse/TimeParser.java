package org.graphmine.formats.read.parse;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Parses times into seconds since 1970, from numbers or from ISO dates. A date without a zone is
 * UTC.
 *
 * @param unitsPerSecond how many of the file's units make a second
 */
public record TimeParser(long unitsPerSecond) implements Serializable {
  public static final TimeParser SECONDS = new TimeParser(1);

  /** As seconds, a number above this would lie past the year 5000. */
  private static final double MAX_SECONDS = 1e11;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?\\d{1,19}(\\.\\d{0,30})?([eE]\\+?\\d{1,2})?");
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4})[-/](\\d\\d?)(?:[-/](\\d\\d?))?(?:[T"
              + " ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?)?"
              + " ?(?:Z|UTC|([-+]\\d\\d(?::?\\d\\d)?))?");

  /** Detects the unit from the first values of a column. */
  public static TimeParser of(List<String> values) {
    long unitsPerSecond = 1;
    for (String value : values) {
      while (NUMBER.matcher(value).matches()
          && Math.abs(Double.parseDouble(value)) / unitsPerSecond > MAX_SECONDS
          && unitsPerSecond < 1_000_000_000) {
        unitsPerSecond *= 1000;
      }
    }
    return new TimeParser(unitsPerSecond);
  }

  /** The error for a file that has no times. */
  public static MalformedLineException missing(long line) {
    return new MalformedLineException(
        line, "the edges have no times. If a column holds them, name it with --time.");
  }

  public static boolean isDate(String text) {
    return DATE.matcher(text).matches();
  }

  public List<String> notes() {
    return unitsPerSecond == 1
        ? List.of()
        : List.of("times were read in units of 1/%d second".formatted(unitsPerSecond));
  }

  public long read(byte[] bytes, int from, int to) {
    long value = 0;
    int at = from;
    for (; at < to && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      value = value * 10 + bytes[at] - '0';
    }
    boolean plain = at == to && to > from && to - from <= IntegerIdParser.SAFE_DIGITS;
    return plain && value / unitsPerSecond <= (long) MAX_SECONDS
        ? value / unitsPerSecond
        : read(IdDecoder.text(bytes, from, to));
  }

  public long read(String text) {
    if (NUMBER.matcher(text).matches()) {
      BigDecimal seconds =
          new BigDecimal(text).divide(BigDecimal.valueOf(unitsPerSecond), 0, RoundingMode.FLOOR);
      if (Math.abs(seconds.doubleValue()) > MAX_SECONDS) {
        throw new MalformedLineException(
            "the time %s is too large for the unit of the first times. Give all in seconds."
                .formatted(MalformedLineException.quote(text)));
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

  private static int part(Matcher date, int group, int defaultValue) {
    return date.group(group) == null ? defaultValue : Integer.parseInt(date.group(group));
  }

  private static MalformedLineException notATime(String text) {
    return new MalformedLineException(
        "the time %s is neither seconds since 1970 nor a date like 2024-01-31. Correct it, or name another column with --time."
            .formatted(MalformedLineException.quote(text)));
  }
}
