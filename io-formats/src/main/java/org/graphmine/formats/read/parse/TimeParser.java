package org.graphmine.formats.read.parse;

import com.google.common.collect.Range;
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
public record TimeParser(Notation notation, long unitsPerSecond) implements Serializable {
  public static final TimeParser SECONDS = new TimeParser(Notation.SINCE_1970, 1);

  /** What a time that is a number stands for. */
  public enum Notation {
    SINCE_1970,
    /** Days since 30 December 1899, as spreadsheets count them. */
    DAY_NUMBER,
    /** As in 20240131. */
    COMPACT_DATE
  }

  private static final int DAY_NUMBER_OF_1970 = 25_569;
  private static final int SECONDS_PER_DAY = 86_400;

  /** The day numbers from 1954 to 2119 are recognised as such. */
  private static final Range<Double> USUAL_DAY_NUMBERS = Range.closed(20_000.0, 80_000.0);

  /** A spreadsheet's dates end with the year 9999. */
  private static final Range<Double> DAY_NUMBERS = Range.closedOpen(1.0, 2_958_466.0);

  private static final Pattern COMPACT_DATE =
      Pattern.compile("((?:1[6-9]|2[01])\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)");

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
    return new TimeParser(Notation.SINCE_1970, unitsPerSecond);
  }

  /** The same for a column whose name says that it holds dates. */
  public static TimeParser ofDates(List<String> values) {
    List<String> numbers = values.stream().filter(NUMBER.asMatchPredicate()).toList();
    if (numbers.isEmpty()) {
      return SECONDS;
    }
    if (numbers.stream().map(Double::valueOf).allMatch(USUAL_DAY_NUMBERS)) {
      return new TimeParser(Notation.DAY_NUMBER, 1);
    }
    return numbers.stream().allMatch(COMPACT_DATE.asMatchPredicate())
        ? new TimeParser(Notation.COMPACT_DATE, 1)
        : of(values);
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
    return switch (notation) {
      case DAY_NUMBER -> List.of("times were read as a spreadsheet's day numbers");
      case COMPACT_DATE -> List.of("times were read as dates like 20240131");
      case SINCE_1970 ->
          unitsPerSecond == 1
              ? List.of()
              : List.of("times were read in units of 1/%d second".formatted(unitsPerSecond));
    };
  }

  public long read(byte[] bytes, int from, int to) {
    long value = 0;
    int at = from;
    for (; at < to && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      value = value * 10 + bytes[at] - '0';
    }
    boolean plain = at == to && to > from && to - from <= IntegerIdParser.SAFE_DIGITS;
    return plain && notation == Notation.SINCE_1970 && value / unitsPerSecond <= (long) MAX_SECONDS
        ? value / unitsPerSecond
        : read(IdDecoder.text(bytes, from, to));
  }

  public long read(String text) {
    if (!NUMBER.matcher(text).matches()) {
      return readDate(text);
    }
    return switch (notation) {
      case SINCE_1970 -> readSince1970(text);
      case DAY_NUMBER -> readDayNumber(text);
      case COMPACT_DATE -> readCompactDate(text);
    };
  }

  private long readSince1970(String text) {
    BigDecimal seconds =
        new BigDecimal(text).divide(BigDecimal.valueOf(unitsPerSecond), 0, RoundingMode.FLOOR);
    if (Math.abs(seconds.doubleValue()) > MAX_SECONDS) {
      throw new MalformedLineException(
          "the time %s is too large for the unit of the first times. Give all in seconds."
              .formatted(MalformedLineException.quote(text)));
    }
    return seconds.longValue();
  }

  private static long readDayNumber(String text) {
    double day = Double.parseDouble(text);
    if (!DAY_NUMBERS.contains(day)) {
      throw unlikeFirstTimes(text, "a spreadsheet's day number");
    }
    return Math.round((day - DAY_NUMBER_OF_1970) * SECONDS_PER_DAY);
  }

  private static long readCompactDate(String text) {
    Matcher date = COMPACT_DATE.matcher(text);
    if (!date.matches()) {
      throw unlikeFirstTimes(text, "a date like 20240131");
    }
    return readDate(date.replaceFirst("$1-$2-$3"));
  }

  private static MalformedLineException unlikeFirstTimes(String text, String notation) {
    return new MalformedLineException(
        "the time %s is not %s, as the first times are. Correct it, or add --skip-bad-lines."
            .formatted(MalformedLineException.quote(text), notation));
  }

  private static long readDate(String text) {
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
