package org.graphmine.formats.read;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.List;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.Sample.Row;

/** Finds what separates the columns of a table. */
final class Separators {
  /** The earlier wins a tie, since names hold the later more often. */
  static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

  private Separators() {}

  /** The rows from an offset on, under the separator that fits them. */
  static Sample sample(Head head, long from, ReadOptions options) throws IOException {
    char stated =
        options.separator().orElse(options.format().orElse(null) == Format.TSV ? '\t' : '\0');
    if (stated != 0) {
      return stated == Cells.BLANKS
          ? betweenBlanks(head, from)
          : Sample.of(head, from, stated, true);
    }
    Sample best = null;
    double bestFit = 0;
    for (char separator : CANDIDATES) {
      if (head.data().stream().anyMatch(line -> line.text().indexOf(separator) >= 0)) {
        Sample sample = Sample.of(head, from, separator, true);
        double fit = fit(sample, options);
        if (fit >= 0.5 && fit > bestFit) {
          best = sample;
          bestFit = fit;
        }
      }
    }
    if (options.format().orElse(null) == Format.CSV) {
      return best != null ? best : Sample.of(head, from, ',', true);
    }
    Sample blanks = betweenBlanks(head, from);
    return best == null || (bestFit <= 1 && fitsBetter(blanks, best, bestFit == 1)) ? blanks : best;
  }

  /** The share of rows that have two cells, and more than 1 under a header that names the ends. */
  private static double fit(Sample sample, ReadOptions options) {
    List<Row> rows = sample.rows();
    double share =
        rows.stream().filter(row -> row.count() > 1).count() / (double) Math.max(1, rows.size());
    boolean named =
        rows.stream()
            .limit(Heading.MAX_TITLES)
            .anyMatch(row -> ColumnNames.namesEnds(row.cells(), options));
    return named ? 1 + share : share;
  }

  /** Between blanks a quote is part of a name, unless the file is seen to quote its names. */
  private static Sample betweenBlanks(Head head, long from) throws IOException {
    Sample plain = Sample.of(head, from, Cells.BLANKS, false);
    if (head.data().stream().noneMatch(line -> line.text().contains("\""))) {
      return plain;
    }
    Sample quoted = Sample.of(head, from, Cells.BLANKS, true);
    boolean spaces = !quoted.all(row -> !row.cell(0).contains(" ") && !row.cell(1).contains(" "));
    return spaces || plain.all(row -> row.cell(0).matches("\".*\"")) ? quoted : plain;
  }

  private static boolean fitsBetter(Sample blanks, Sample other, boolean otherFitsAll) {
    char separator = other.separator();
    if (separator == '\t' && blanks.all(row -> row.cells().stream().allMatch(Weights::isNumber))) {
      // Numbers hold no spaces, so a space within a cell separates too.
      return !otherFitsAll
          || !other.all(row -> row.cells().stream().noneMatch(cell -> cell.contains(" ")));
    }
    int width = Sample.usualWidth(blanks.rows());
    String sign = String.valueOf(separator);
    if (!blanks.all(
        row ->
            row.count() == width && !row.cell(0).endsWith(sign) && !row.cell(1).startsWith(sign))) {
      return false;
    }
    if (!otherFitsAll) {
      return true;
    }
    if (separator == '\t') {
      return false;
    }
    CharMatcher signs = CharMatcher.is(separator);
    if (width == 2
        && blanks.all(
            row ->
                signs.countIn(row.cell(0)) == signs.countIn(row.cell(1))
                    && !row.cell(0).contains("\""))) {
      throw new MalformedLine(
          blanks.rows().get(0).line(),
          "the columns may be separated by spaces or by '%s'. Add --separator space or --separator '%s'."
              .formatted(sign, sign));
    }
    return blanks.all(
        row ->
            signs.matchesNoneOf(row.cell(0) + row.cell(1))
                && (Weights.isNumber(row.cell(2)) || row.cell(2).startsWith("{")));
  }
}
