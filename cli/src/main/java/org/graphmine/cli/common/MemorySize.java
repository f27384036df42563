package org.graphmine.cli.common;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a size such as {@code 512m} or {@code 1.5G} as bytes. */
final class MemorySize implements ITypeConverter<Long> {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,7}(?:\\.\\d+)?) ?([mgt])(?:i?b)?");
  private static final long LEAST_MEBIBYTES = 32;

  @Override
  public Long convert(String text) {
    Matcher size = SIZE.matcher(text.toLowerCase(Locale.ROOT));
    if (!size.matches()) {
      throw new TypeConversionException("'" + text + "' is not a size. Write it like 512m or 8g.");
    }
    double mebibytes =
        Math.scalb(Double.parseDouble(size.group(1)), 10 * "mgt".indexOf(size.group(2)));
    if (mebibytes < LEAST_MEBIBYTES) {
      throw new TypeConversionException("A heap needs at least " + LEAST_MEBIBYTES + "m.");
    }
    if ((long) mebibytes > (Long.MAX_VALUE >> 20)) {
      throw new TypeConversionException("No machine has " + text + ". Write it like 512m or 8g.");
    }
    return (long) mebibytes << 20;
  }
}
