package org.graphmine.formats.read.xlsx;

import it.unimi.dsi.fastutil.ints.Int2BooleanMap;
import it.unimi.dsi.fastutil.ints.Int2BooleanOpenHashMap;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date is stored as a number of days. Only the cell's style says that it is one. */
final class DateStyles {
  /** Quoted text, colours and locales in brackets, and escaped or padding characters. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");

  private static final Pattern DATE_FIELD = Pattern.compile("[dDyY]|mmm|MMM");
  private static final int MAX_CODE_LENGTH = 255;
  private static final double DAYS_TO_YEAR_10000 = 2_958_466;
  private static final int SECONDS_PER_DAY = 86_400;

  /** Excel counts a 29 February 1900, which did not exist, as this day. */
  private static final int FALSE_LEAP_DAY = 60;

  private final BitSet dates = new BitSet();
  private final boolean from1904;

  DateStyles(@Nullable XmlPart styles, boolean from1904) throws IOException {
    this.from1904 = from1904;
    Int2BooleanMap custom = new Int2BooleanOpenHashMap();
    while (styles != null && styles.next()) {
      if (styles.is("numFmts")) {
        for (int parent = styles.depth(); styles.nextWithin(parent); ) {
          custom.put(formatId(styles), isDateCode(styles.attribute("formatCode")));
        }
      } else if (styles.is("cellXfs")) {
        int style = 0;
        for (int parent = styles.depth(); styles.nextWithin(parent); ) {
          if (styles.is("xf")) {
            int id = formatId(styles);
            dates.set(style++, custom.getOrDefault(id, isBuiltInDate(id)));
          }
        }
      }
    }
  }

  /** The number as an ISO date, if the style shows it as a date. */
  Optional<String> date(String style, double days) {
    if (style.isEmpty()
        || !dates.get(Integer.parseInt(style))
        || !(days >= 0 && days < DAYS_TO_YEAR_10000)) {
      return Optional.empty();
    }
    LocalDate dayZero =
        from1904
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, days < FALSE_LEAP_DAY ? 31 : 30);
    LocalDateTime time = dayZero.atStartOfDay().plusSeconds(Math.round(days * SECONDS_PER_DAY));
    return Optional.of(
        time.format(
            time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? DateTimeFormatter.ISO_LOCAL_DATE
                : DateTimeFormatter.ISO_LOCAL_DATE_TIME));
  }

  private static int formatId(XmlPart element) {
    String id = element.attribute("numFmtId");
    return id.isEmpty() ? 0 : Integer.parseInt(id);
  }

  private static boolean isDateCode(String code) {
    return code.length() <= MAX_CODE_LENGTH
        && DATE_FIELD.matcher(LITERAL.matcher(code).replaceAll("")).find();
  }

  /** From section 18.8.30 of the standard. The ids from 27 on are East Asian. */
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 17)
        || id == 22
        || (id >= 27 && id <= 31)
        || id == 36
        || (id >= 50 && id <= 58);
  }
}
