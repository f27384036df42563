package org.graphmine.formats.read.table;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.RowDialect;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.TupleSplitter;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.table.RowSample.Row;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.MalformedLineException;

/** Detects the column separator of a table. */
public final class SeparatorDetector {
  /**
   * A row with double colons as its separator. They also occur within names, as in C++ and IPv6, so
   * the row must have no other separator, or start with two numbers.
   */
  private static final Pattern DOUBLE_COLONS =
      Pattern.compile("[^\\s,;|:]++::[^\\s,;|]+|\\d++::\\d++::.*");

  private SeparatorDetector() {}

  /** The rows from an offset on, split at the separator that fits them best. */
  public static RowSample sample(FileHead fileHead, long from, ReadOptions options)
      throws IOException {
    FileHead head = fileHead.withComments(options.comments());
    Optional<RowDialect> printed = tuples(head, options).or(() -> doubleColons(head, options));
    if (printed.isPresent()) {
      return RowSample.of(head, from, printed.get());
    }
    char fromOptions =
        options.separator().orElse(options.format().orElse(null) == Format.TSV ? '\t' : '\0');
    if (fromOptions != 0) {
      return fromOptions == RowSplitter.WHITESPACE
          ? splitAtWhitespace(head, from)
          : RowSample.of(head, from, fromOptions, true);
    }
    RowSample best = null;
    double bestFit = 0;
    for (char separator : RowSplitter.COMMON_SEPARATORS) {
      if (head.data().stream().anyMatch(line -> line.text().indexOf(separator) >= 0)) {
        RowSample sample = RowSample.of(head, from, separator, true);
        double fit = fit(sample, options);
        if (fit >= 0.5 && fit > bestFit) {
          best = sample;
          bestFit = fit;
        }
      }
    }
    if (options.format().orElse(null) == Format.CSV) {
      return best != null ? best : RowSample.of(head, from, ',', true);
    }
    RowSample byWhitespace = splitAtWhitespace(head, from);
    return best == null || (bestFit <= 1 && whitespaceFitsBetter(byWhitespace, best, bestFit == 1))
        ? byWhitespace
        : best;
  }

  private static Optional<RowDialect> tuples(FileHead head, ReadOptions options) {
    char separator =
        options
            .separator()
            .orElseGet(
                () ->
                    RowSplitter.COMMON_SEPARATORS.stream()
                        .filter(common -> mostLines(head, line -> line.indexOf(common) >= 0))
                        .findFirst()
                        .orElse(RowSplitter.WHITESPACE));
    return mostLines(head, line -> line.indexOf(separator) >= 0 && TupleSplitter.isTuple(line))
        ? Optional.of(new RowDialect(separator, true, head.allowsComments(), RowDialect.Form.TUPLE))
        : Optional.empty();
  }

  private static Optional<RowDialect> doubleColons(FileHead head, ReadOptions options) {
    return options.separator().isEmpty() && mostLines(head, DOUBLE_COLONS.asMatchPredicate())
        ? Optional.of(
            new RowDialect(':', true, head.allowsComments(), RowDialect.Form.DOUBLED_SEPARATOR))
        : Optional.empty();
  }

  /** Whether nine in ten lines pass a test, so that a damaged line is reported as such. */
  private static boolean mostLines(FileHead head, Predicate<String> test) {
    long passing = head.data().stream().map(FileHead.Line::text).filter(test).count();
    return passing > 0 && 10 * passing >= 9L * head.data().size();
  }

  /**
   * The fraction of rows with at least two cells, plus 1 if a header names the source and the
   * target.
   */
  private static double fit(RowSample sample, ReadOptions options) {
    List<Row> rows = sample.rows();
    long split = rows.stream().filter(row -> row.count() > 1).count() + sample.oversized();
    double share = split / (double) Math.max(1, rows.size() + sample.oversized());
    boolean named =
        rows.stream()
            .limit(TableHeader.MAX_TITLES)
            .anyMatch(row -> ColumnNames.namesEndpoints(row.cells(), options));
    return named ? 1 + share : share;
  }

  /**
   * Splits at whitespace. Quotes are then part of a name, unless the sample shows that the file
   * quotes its names.
   */
  private static RowSample splitAtWhitespace(FileHead head, long from) throws IOException {
    RowSample plain = RowSample.of(head, from, RowSplitter.WHITESPACE, false);
    if (head.data().stream().noneMatch(line -> line.text().contains("\""))) {
      return plain;
    }
    RowSample quoted = RowSample.of(head, from, RowSplitter.WHITESPACE, true);
    boolean spaces = !quoted.all(row -> !row.cell(0).contains(" ") && !row.cell(1).contains(" "));
    boolean quotesAllText =
        plain.all(
            row ->
                row.cells().stream()
                    .allMatch(
                        cell ->
                            isInQuotes(cell) || cell.equals("NA") || WeightParser.isNumber(cell)));
    return spaces || quotesAllText || plain.all(row -> isInQuotes(row.cell(0))) ? quoted : plain;
  }

  private static boolean isInQuotes(String cell) {
    return cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"");
  }

  /** Whether splitting at whitespace fits better than another separator. Throws if both fit. */
  private static boolean whitespaceFitsBetter(
      RowSample byWhitespace, RowSample other, boolean otherFitsAll) {
    char separator = other.separator();
    if (byWhitespace.rows().isEmpty() || (other.rows().isEmpty() && other.oversized() > 0)) {
      return false;
    }
    if (separator == '\t'
        && byWhitespace.all(row -> row.cells().stream().allMatch(WeightParser::isNumber))) {
      // Numbers contain no spaces, so a space within a cell separates too.
      return !otherFitsAll
          || !other.all(row -> row.cells().stream().noneMatch(cell -> cell.contains(" ")));
    }
    int width = RowSample.commonWidth(byWhitespace.rows());
    String separatorText = String.valueOf(separator);
    if (!byWhitespace.all(
        row ->
            row.count() == width
                && !row.cell(0).endsWith(separatorText)
                && !row.cell(1).startsWith(separatorText))) {
      return false;
    }
    if (!otherFitsAll) {
      return true;
    }
    if (separator == '\t') {
      return false;
    }
    return separatorIsWithinValues(byWhitespace, width, separator);
  }

  /**
   * Whether a character that splits every row is part of the values after the ids, as a decimal
   * comma is. Throws if it may be part of the ids.
   */
  private static boolean separatorIsWithinValues(
      RowSample byWhitespace, int width, char separator) {
    CharMatcher separatorMatcher = CharMatcher.is(separator);
    if (width == 2
        && byWhitespace.all(
            row ->
                separatorMatcher.countIn(row.cell(0)) == separatorMatcher.countIn(row.cell(1))
                    && !row.cell(0).contains("\""))) {
      throw new MalformedLineException(
          byWhitespace.rows().get(0).line(),
          "the columns of %s may be separated by spaces or by '%s'. Add --separator space or --separator '%s'."
              .formatted(byWhitespace.rows().get(0).quoted(), separator, separator));
    }
    return byWhitespace.all(
        row ->
            separatorMatcher.matchesNoneOf(row.cell(0) + row.cell(1))
                && (WeightParser.isNumber(row.cell(2)) || row.cell(2).startsWith("{")));
  }
}
