package org.graphmine.formats.read.table;

import java.util.List;
import java.util.Optional;
import org.graphmine.formats.read.table.ColumnNames.Endpoints;

/**
 * Looks for evidence that the first two of three or more unnamed columns are not the ends. The best
 * evidence is that two other columns share their values, as the ends of most graphs do.
 */
final class FirstColumnsCheck {
  /**
   * Evidence that other columns are the ends.
   *
   * @param strong whether the file must be refused. Weak evidence also occurs in ordinary weighted
   *     edge lists, and gives a note.
   */
  record Doubt(String reason, Endpoints likelier, boolean strong) {}

  private static final int MIN_ROWS = 3;
  private static final int MIN_ROWS_FOR_INDEX = 8;
  private static final int MIN_SHARED_FOR_INDEX = 5;
  private static final double HIGH_OVERLAP = 0.5;
  private static final double SOME_OVERLAP = 0.2;

  private final TableColumns table;
  private final List<Integer> columns;
  private final SampledColumn first;
  private final SampledColumn second;
  private final SampledColumn third;

  private FirstColumnsCheck(TableColumns table, List<Integer> columns) {
    this.table = table;
    this.columns = columns;
    this.first = table.values(columns.get(0));
    this.second = table.values(columns.get(1));
    this.third = table.values(columns.get(2));
  }

  static Optional<Doubt> of(TableColumns table, List<Integer> columns) {
    if (columns.size() < 3) {
      return Optional.empty();
    }
    FirstColumnsCheck check = new FirstColumnsCheck(table, columns);
    return check
        .valuesBeforeEnds()
        .or(check::rowNumbersFirst)
        .or(check::numericTimesFirst)
        .or(check::labelBetweenNumbers);
  }

  /** Dates, fractions or an arrow in one of the first two columns. */
  private Optional<Doubt> valuesBeforeEnds() {
    if ((first.mayBeIds() && second.mayBeIds())
        || (first.hasFractions() && second.hasFractions())
        || columns.stream().filter(column -> table.values(column).mayBeIds()).count() < 2) {
      return Optional.empty();
    }
    Endpoints likelier = table.likeliestEnds(columns);
    String reason =
        "column %s does not look like ids"
            .formatted(table.label(columns.get(first.mayBeIds() ? 1 : 0)));
    return first.isDates() || second.isSymbol() || table.overlap(likelier) > first.overlap(second)
        ? Optional.of(new Doubt(reason, likelier, true))
        : Optional.empty();
  }

  /**
   * A tree or a path also has each vertex once in its first column, so this is rarely certain. Its
   * weights often equal the second column by chance, whereas most graphs have no loops.
   */
  private Optional<Doubt> rowNumbersFirst() {
    int rows = first.cells().size();
    if (rows < MIN_ROWS || !first.isConsecutive()) {
      return Optional.empty();
    }
    boolean endsOverlap = second.overlap(third) >= HIGH_OVERLAP;
    boolean longIndex = rows >= MIN_ROWS_FOR_INDEX && second.hasRepeats();
    boolean strong =
        (endsOverlap && firstSharesNoValue()) || (longIndex && nextTwoAreEnds(endsOverlap));
    boolean weak =
        (longIndex && third.isIntegers() && third.distinct() >= MIN_SHARED_FOR_INDEX)
            || (endsOverlap && second.overlap(third) >= first.overlap(second));
    return doubt("number the rows", strong, weak);
  }

  private boolean firstSharesNoValue() {
    return first.shared(second) == 0 && first.shared(third) == 0;
  }

  /** Whether the two columns after a long run of consecutive numbers look like ends. */
  private boolean nextTwoAreEnds(boolean endsOverlap) {
    return second.shared(third) >= MIN_SHARED_FOR_INDEX
        && (first.countsFrom(0) || (endsOverlap && !second.matchesInSomeRow(third)));
  }

  private Optional<Doubt> numericTimesFirst() {
    if (first.cells().size() < MIN_ROWS || second.isEpochTimes() || !third.mayBeIds()) {
      return Optional.empty();
    }
    double overlap = second.overlap(third);
    boolean sorted = first.isSorted() && first.distinct() > 1;
    return doubt(
        "hold times",
        (first.isEpochTimes() && overlap > 0 && (sorted || overlap >= HIGH_OVERLAP))
            || (sorted && onlyNextTwoShareValues()),
        sorted
            && ((first.isEpochTimes() && !third.isEpochTimes())
                || (overlap >= SOME_OVERLAP && overlap > 2 * first.overlap(second))));
  }

  /** As in a list of contacts: a time, and two different people. */
  private boolean onlyNextTwoShareValues() {
    return first.cells().size() >= MIN_ROWS_FOR_INDEX
        && second.overlap(third) >= HIGH_OVERLAP
        && firstSharesNoValue()
        && !second.matchesInSomeRow(third);
  }

  private Optional<Doubt> doubt(String whatFirstMayDo, boolean strong, boolean weak) {
    String reason = "column %s may %s".formatted(table.label(columns.get(0)), whatFirstMayDo);
    return strong || weak
        ? Optional.of(new Doubt(reason, new Endpoints(columns.get(1), columns.get(2)), strong))
        : Optional.empty();
  }

  /** As in {@code 1 cites 2}. */
  private Optional<Doubt> labelBetweenNumbers() {
    if (!first.isIntegers()
        || !third.isIntegers()
        || second.isMostlyWeights()
        || !second.hasRepeats()
        || first.overlap(third) < SOME_OVERLAP) {
      return Optional.empty();
    }
    return Optional.of(
        new Doubt(
            "column %s may label the edges".formatted(table.label(columns.get(1))),
            new Endpoints(columns.get(0), columns.get(2)),
            second.distinct() == 1));
  }
}
