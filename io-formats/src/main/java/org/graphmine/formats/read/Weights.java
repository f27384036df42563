package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads weights. One that is not used must still be a number, or absent: anything else shows that
 * the columns are not what they seem.
 *
 * @param decimalComma whether the file is known to write 1,5 for one and a half
 */
record Weights(boolean used, boolean decimalComma) implements Serializable {
  static final Weights UNUSED = new Weights(false, false);

  /** So many digits, and so high a power of ten, are exact as doubles. */
  private static final int EXACT_DIGITS = 15;

  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([., '\u00a0\u202f])\\d{3}(?:\\1\\d{3}){0,9}(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern TWO_READINGS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern IN_DICTIONARY =
      Pattern.compile("['\"]weight['\"]\\s*:\\s*(?:np\\.\\w+\\()?['\"]?([^,})'\"]*)");

  /** Learns the decimal sign from the first values of a column. */
  static Weights of(boolean used, List<String> values, char separator) {
    boolean commas = false;
    boolean points = false;
    for (String value : values) {
      int comma = value.lastIndexOf(',');
      int point = value.lastIndexOf('.');
      if (comma != point && isNumber(value)) {
        boolean clear = !TWO_READINGS.matcher(value).matches();
        commas |= comma > point && value.indexOf(',') == comma && (clear || separator == ';');
        points |= point > comma && clear;
      }
    }
    return new Weights(used, commas && !points);
  }

  /** The refusal of a file that has no weights. */
  static MalformedLine missing(long line) {
    return new MalformedLine(
        line,
        "the edges have no weights. Name their column with --weight, or leave out --weighted.");
  }

  static boolean isNumber(String text) {
    return isPlain(text.replace(',', '.')) || GROUPED.matcher(text).matches();
  }

  private static boolean isPlain(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return isPlain(bytes, 0, bytes.length);
  }

  /** Whether the bytes are digits with an optional sign, point and exponent. */
  private static boolean isPlain(byte[] bytes, int from, int to) {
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

  /** The weight that some bytes spell, or 1 if weights are not used. */
  double read(byte[] bytes, int from, int to) {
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
      return read(Ids.text(bytes, from, to));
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
  double read(String text) {
    if (text.startsWith("{") && text.endsWith("}")) {
      Matcher entry = IN_DICTIONARY.matcher(text);
      return read(entry.find() ? entry.group(1).strip() : "");
    }
    if (text.isEmpty() && used) {
      throw new MalformedLine("the edge has no weight. Give it one, or leave out --weighted.");
    }
    if (!text.isEmpty() && !isNumber(text)) {
      throw new MalformedLine(
          "the weight %s is not a number. Correct it, or add --skip-bad-lines."
              .formatted(MalformedLine.quote(text)));
    }
    double weight = used ? Double.parseDouble(withPoint(text)) : 1;
    if (weight < 0 || Double.isInfinite(weight)) {
      throw new MalformedLine(
          "the weight %s is negative or too large. Correct it, or leave out --weighted."
              .formatted(MalformedLine.quote(text)));
    }
    return weight + 0.0;
  }

  private String withPoint(String number) {
    boolean comma = number.indexOf(',') >= 0;
    if (!comma && !decimalComma && isPlain(number)) {
      return number;
    }
    if (TWO_READINGS.matcher(number).matches()) {
      if (comma != decimalComma) {
        throw new MalformedLine(
            "the weight %s may be a fraction or thousands. Write it without grouping, and with the decimal sign of the others."
                .formatted(MalformedLine.quote(number)));
      }
      return number.replace(',', '.');
    }
    Matcher grouped = GROUPED.matcher(number);
    return (grouped.matches() ? number.replace(grouped.group(1), "") : number).replace(',', '.');
  }
}
