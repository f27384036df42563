package org.graphmine.formats.read.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Parses weights. An unused weight must still be a number or absent, since anything else suggests
 * that the columns were misidentified.
 *
 * @param decimalComma whether the file is known to write 1,5 for one and a half
 */
public record WeightParser(boolean used, boolean decimalComma) implements Serializable {
  public static final WeightParser UNUSED = new WeightParser(false, false);

  /**
   * Integers with up to this many digits, and powers of ten up to this one, are exact as doubles.
   */
  private static final int EXACT_DIGITS = 15;

  private static final Pattern WITH_THOUSANDS_SEPARATORS =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([., '\u00a0\u202f])\\d{3}(?:\\1\\d{3}){0,9}(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern AMBIGUOUS_SEPARATOR =
      Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern IN_DICTIONARY =
      Pattern.compile("['\"]weight['\"]\\s*:\\s*(?:np\\.\\w+\\()?['\"]?([^,})'\"]*)");

  /** What R, pandas, SQL and spreadsheets write for a value that is missing or not finite. */
  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)NA|<NA>|#?N/A|NaN|null|None|\\\\N|-|[-+]?inf(inity)?");

  /** Detects the decimal separator from the first values of a column. */
  public static WeightParser of(boolean used, List<String> values, char separator) {
    boolean commas = false;
    boolean points = false;
    for (String value : values) {
      int comma = value.lastIndexOf(',');
      int point = value.lastIndexOf('.');
      if (comma != point && isNumber(value)) {
        boolean unambiguous = !AMBIGUOUS_SEPARATOR.matcher(value).matches();
        commas |= comma > point && value.indexOf(',') == comma && (unambiguous || separator == ';');
        points |= point > comma && unambiguous;
      }
    }
    return new WeightParser(used, commas && !points);
  }

  /** The error for a file that has no weights. */
  public static MalformedLineException missing(long line) {
    return new MalformedLineException(
        line,
        "the edges have no weights. Name their column with --weight, or leave out --weighted.");
  }

  public static boolean isNumber(String text) {
    return isPlain(text.replace(',', '.')) || WITH_THOUSANDS_SEPARATORS.matcher(text).matches();
  }

  private static boolean isPlain(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return isPlain(bytes, 0, bytes.length);
  }

  /** Whether the bytes are digits with an optional sign, point and exponent. */
  static boolean isPlain(byte[] bytes, int from, int to) {
    int first = afterSign(bytes, from, to);
    int at = afterDigits(bytes, first, to);
    int digits = at - first;
    if (at < to && bytes[at] == '.') {
      at = afterDigits(bytes, at + 1, to);
      digits = at - first - 1;
    }
    if (at < to && (bytes[at] == 'e' || bytes[at] == 'E')) {
      int exponent = afterSign(bytes, at + 1, to);
      return digits > 0 && exponent < to && afterDigits(bytes, exponent, to) == to;
    }
    return digits > 0 && at == to;
  }

  private static int afterSign(byte[] bytes, int at, int to) {
    return at < to && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
  }

  private static int afterDigits(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    return at;
  }

  /** Parses a weight from bytes. Returns 1 if weights are not used. */
  public double read(byte[] bytes, int from, int to) {
    if (!used && isPlain(bytes, from, to)) {
      return 1;
    }
    int point = afterDigits(bytes, from, to);
    boolean fraction =
        point < to
            && bytes[point] == '.'
            && !decimalComma
            && afterDigits(bytes, point + 1, to) == to;
    if (point == from || to - from > EXACT_DIGITS || (point < to && !fraction)) {
      return read(IdDecoder.text(bytes, from, to));
    }
    long digits = 0;
    long scale = 1;
    for (int at = from; at < to; at++) {
      digits = at == point ? digits : digits * 10 + bytes[at] - '0';
      scale *= at > point ? 10 : 1;
    }
    return (double) digits / scale;
  }

  /** The same for text, which may also be a NetworkX dictionary. */
  public double read(String text) {
    if (text.startsWith("{") && text.endsWith("}")) {
      Matcher entry = IN_DICTIONARY.matcher(text);
      return read(entry.find() ? entry.group(1).strip() : "");
    }
    if (text.isEmpty() && used) {
      throw new MalformedLineException(
          "the edge has no weight. Give it one, or leave out --weighted.");
    }
    if (!text.isEmpty() && !isNumber(text) && (used || !NO_VALUE.matcher(text).matches())) {
      throw new MalformedLineException(
          "the weight %s is not a number. Correct it, or add --skip-bad-lines."
              .formatted(MalformedLineException.quote(text)));
    }
    double weight = used ? Double.parseDouble(withDecimalPoint(text)) : 1;
    if (weight < 0 || Double.isInfinite(weight)) {
      throw new MalformedLineException(
          "the weight %s is negative or too large. Correct it, or leave out --weighted."
              .formatted(MalformedLineException.quote(text)));
    }
    return weight + 0.0;
  }

  private String withDecimalPoint(String number) {
    boolean comma = number.indexOf(',') >= 0;
    if (!comma && !decimalComma && isPlain(number)) {
      return number;
    }
    if (AMBIGUOUS_SEPARATOR.matcher(number).matches()) {
      if (comma != decimalComma) {
        throw new MalformedLineException(
            "the weight %s is ambiguous: it may have a decimal or a thousands separator. Write it without thousands separators, and with the same decimal separator as the other weights."
                .formatted(MalformedLineException.quote(number)));
      }
      return number.replace(',', '.');
    }
    Matcher grouped = WITH_THOUSANDS_SEPARATORS.matcher(number);
    return (grouped.matches() ? number.replace(grouped.group(1), "") : number).replace(',', '.');
  }
}
