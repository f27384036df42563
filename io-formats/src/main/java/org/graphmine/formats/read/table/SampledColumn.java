package org.graphmine.formats.read.table;

import com.google.common.collect.Comparators;
import com.google.common.collect.Sets;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Longs;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.table.RowSample.Row;

/** The cells of one column in the first rows, without empty ones, as evidence of what it holds. */
record SampledColumn(List<String> cells) {
  private static final Pattern LOCAL_DATE_OR_CLOCK =
      Pattern.compile(
          "(\\d\\d?/\\d\\d?/\\d\\d|\\d\\d?[./-]\\d\\d?[./-]\\d{4})("
              + " .*)?|\\d\\d?:\\d\\d:\\d\\d(\\.\\d+)?");
  private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*[.,]0*[1-9]\\d*");

  /** Seconds or milliseconds since 1970, from 1998 to 2033. */
  private static final Pattern EPOCH_TIME = Pattern.compile("(9|1\\d)\\d{8}(\\d{3}|\\.\\d+)?");

  static SampledColumn of(List<Row> rows, int column) {
    return new SampledColumn(RowSample.column(rows, column));
  }

  private boolean all(Predicate<String> test) {
    return !cells.isEmpty() && cells.stream().allMatch(test);
  }

  boolean isNumeric() {
    return all(WeightParser::isNumber);
  }

  boolean isIntegers() {
    return all(cell -> Longs.tryParse(cell) != null);
  }

  boolean hasFractions() {
    return isNumeric() && cells.stream().anyMatch(FRACTION.asMatchPredicate());
  }

  /** Whether at least half of the cells are numbers or NetworkX dictionaries. */
  boolean isMostlyWeights() {
    long weights =
        cells.stream().filter(cell -> WeightParser.isNumber(cell) || cell.startsWith("{")).count();
    return 2 * weights >= cells.size();
  }

  /** Whether the cells are dates or times of day, in any common notation. */
  boolean isDates() {
    return all(
        cell ->
            (TimeParser.isDate(cell) && cell.length() >= "2024-1-1".length())
                || LOCAL_DATE_OR_CLOCK.matcher(cell).matches());
  }

  boolean isEpochTimes() {
    return all(EPOCH_TIME.asMatchPredicate());
  }

  boolean isBoolean() {
    return all(cell -> cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false"));
  }

  /** Whether the cells are one symbol throughout, such as an arrow. */
  boolean isSymbol() {
    return distinct() == 1 && ColumnNames.normalize(cells.get(0)).isEmpty();
  }

  /** Whether the cells are of a kind that is used for ids. */
  boolean mayBeIds() {
    return !(cells.isEmpty() || isDates() || hasFractions() || isBoolean() || isSymbol());
  }

  /** Whether the cells are numbers that never decrease. */
  boolean isSorted() {
    List<Double> values = cells.stream().map(Doubles::tryParse).filter(Objects::nonNull).toList();
    return values.size() == cells.size()
        && Comparators.isInOrder(values, Comparator.naturalOrder());
  }

  /** Whether the cells are consecutive integers. */
  boolean isConsecutive() {
    return isIntegers() && countsFrom(Long.parseLong(cells.get(0)));
  }

  boolean countsFrom(long first) {
    return IntStream.range(0, cells.size())
        .allMatch(at -> cells.get(at).equals(Long.toString(first + at)));
  }

  int distinct() {
    return Set.copyOf(cells).size();
  }

  boolean hasRepeats() {
    return distinct() < cells.size();
  }

  boolean matchesInSomeRow(SampledColumn other) {
    return IntStream.range(0, Math.min(cells.size(), other.cells.size()))
        .anyMatch(at -> cells.get(at).equals(other.cells.get(at)));
  }

  /** The number of values that are in both columns. */
  int shared(SampledColumn other) {
    return Sets.intersection(Set.copyOf(cells), Set.copyOf(other.cells)).size();
  }

  /** The shared values as a fraction of those of the column with more, from 0 to 1. */
  double overlap(SampledColumn other) {
    return shared(other) / (double) Math.max(1, Math.max(distinct(), other.distinct()));
  }
}
