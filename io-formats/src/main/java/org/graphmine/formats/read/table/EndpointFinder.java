package org.graphmine.formats.read.table;

import static org.graphmine.formats.read.table.ColumnRoles.NONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.table.ColumnNames.Endpoints;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Finds the columns of the source and the target: by their names, by ruling out the other columns,
 * or by position. Without evidence it refuses the table.
 */
final class EndpointFinder {
  private final TableColumns table;
  private final List<Integer> candidates;
  private final ReadOptions options;
  private final Consumer<String> notes;

  EndpointFinder(
      TableColumns table, List<Integer> candidates, ReadOptions options, Consumer<String> notes) {
    this.table = table;
    this.candidates = List.copyOf(candidates);
    this.options = options;
    this.notes = notes;
  }

  /** Both ends, of which the options may have given one. The other is then {@code NONE}. */
  Endpoints find(int source, int target) {
    Optional<Endpoints> named = byName();
    if (source != NONE || target != NONE) {
      List<Integer> others =
          named
              .map(ends -> both(ends).filter(candidates::contains).toList())
              .orElseGet(this::idColumns);
      if (others.size() != 1) {
        throw otherEndUnknown(source == NONE ? "--source" : "--target");
      }
      return source == NONE
          ? new Endpoints(others.get(0), target)
          : new Endpoints(source, others.get(0));
    }
    if (table.isPositional()) {
      return byPosition();
    }
    return named
        .filter(ends -> both(ends).allMatch(candidates::contains))
        .orElseGet(this::byElimination);
  }

  private static Stream<Integer> both(Endpoints ends) {
    return Stream.of(ends.source(), ends.target());
  }

  private Optional<Endpoints> byName() {
    return ColumnNames.findEndpointWords(table.names())
        .filter(ends -> !describesOtherEnds(ends, false))
        .or(
            () ->
                ColumnNames.findSimilarNames(table.names())
                    .filter(ends -> !describesOtherEnds(ends, true)));
  }

  /**
   * Whether two columns with paired names, such as from_date and to_date or score1 and score2, are
   * values of an edge between two earlier columns.
   */
  private boolean describesOtherEnds(Endpoints pair, boolean mayBeCoordinates) {
    int column = Math.min(pair.source(), pair.target());
    String name = table.name(column);
    SampledColumn values = table.values(column);
    boolean areValues =
        ColumnNames.isTime(name)
            || ColumnNames.hasWeightWord(name)
            || values.isDates()
            || (mayBeCoordinates
                && (values.hasFractions() || ColumnNames.normalize(name).equals("x")));
    return areValues && idColumns().stream().filter(other -> other < column).count() >= 2;
  }

  /** Throws if a column lists the names of the other columns, as the row names of a matrix do. */
  private void checkNoRowNames() {
    for (int column = 1; column < table.width(); column++) {
      SampledColumn values = table.values(column);
      if (values.distinct() >= 3
          && !values.hasRepeats()
          && !values.isNumeric()
          && table.names().containsAll(values.cells())) {
        throw new MalformedLineException(
            table.line(),
            "column %s repeats the names of the columns, as the row names of a matrix do. Make it the first column, or name the ends with --source and --target."
                .formatted(table.label(column)));
      }
    }
  }

  private Endpoints byElimination() {
    checkNoRowNames();
    List<Integer> possible = idColumns();
    List<Integer> ids = possible.size() > 2 ? withVertexNames(possible) : possible;
    if (ids.size() != 2 || ColumnNames.normalize(table.name(ids.get(1))).equals("label")) {
      throw ambiguous(possible.size() >= 2 ? possible : candidates);
    }
    Endpoints ends = new Endpoints(ids.get(0), ids.get(1));
    if (table.overlap(ends) == 0) {
      List<Integer> named = withVertexNames(candidates);
      named = named.stream().filter(column -> !table.isIndex(column)).toList();
      if (named.size() == 2
          && named.stream().noneMatch(ids::contains)
          && table.overlap(new Endpoints(named.get(0), named.get(1))) > 0) {
        throw ambiguous(named);
      }
      List<Integer> later = possible.stream().filter(column -> column > ends.source()).toList();
      if (later.size() >= 2
          && table.values(ends.source()).isConsecutive()
          && table.overlap(table.likeliestEnds(later)) >= 0.5) {
        throw ambiguous(later);
      }
    }
    return ends;
  }

  private List<Integer> withVertexNames(List<Integer> columns) {
    return columns.stream()
        .filter(column -> ColumnNames.isVertexColumn(table.name(column)))
        .toList();
  }

  /** The candidates that are not clearly an index, weight, time, type or measurement. */
  private List<Integer> idColumns() {
    if (candidates.size() <= 2 || table.names().isEmpty()) {
      return candidates;
    }
    return candidates.stream()
        .filter(
            column ->
                !(table.isIndex(column)
                    || ColumnNames.isWeight(table.name(column))
                    || ColumnNames.isTime(table.name(column))
                    || EdgeTypes.statesDirection(table, column)
                    || isMeasurement(column)))
        .toList();
  }

  /**
   * Whether a column after the second is numeric, and either has a decimal point or follows two
   * columns of names.
   */
  private boolean isMeasurement(int column) {
    SampledColumn values = table.values(column);
    if (column < 2 || !values.isNumeric()) {
      return false;
    }
    boolean idsFollowTime =
        ColumnNames.isVertexColumn(table.name(column))
            && (ColumnNames.isTime(table.name(0)) || ColumnNames.isTime(table.name(1)));
    return (!table.values(0).isNumeric() && !table.values(1).isNumeric() && !idsFollowTime)
        || values.cells().stream().anyMatch(value -> value.contains("."));
  }

  private Endpoints byPosition() {
    List<Integer> columns = candidates.stream().filter(column -> !table.isIndex(column)).toList();
    if (columns.size() < 2) {
      return new Endpoints(0, 1);
    }
    Endpoints firstTwo = new Endpoints(columns.get(0), columns.get(1));
    if (columns.size() == 2 || options.format().orElse(null) == Format.EDGE_LIST) {
      return firstTwo;
    }
    Optional<FirstColumnsCheck.Doubt> doubt = FirstColumnsCheck.of(table, columns);
    if (doubt.isPresent() && doubt.get().strong()) {
      throw new MalformedLineException(
          table.line(),
          "%s, so it is not clear where the ends are in %s. Add %s, or %s if they are the first two columns."
              .formatted(
                  doubt.get().reason(),
                  table.firstRow(),
                  table.options(doubt.get().likelier()),
                  table.options(firstTwo)));
    }
    if (TableDetector.guessesFormat(options) && thirdMayBeEndpoint(columns)) {
      throw ambiguous(columns);
    }
    doubt.ifPresent(
        weak ->
            notes.accept(
                "the first two columns were read as the ends, but %s; if so, add %s"
                    .formatted(weak.reason(), table.options(weak.likelier()))));
    return firstTwo;
  }

  /**
   * Text in the third column may be a label, part of a name with a space, or the object of a
   * triple.
   */
  private boolean thirdMayBeEndpoint(List<Integer> columns) {
    SampledColumn first = table.values(columns.get(0));
    SampledColumn second = table.values(columns.get(1));
    SampledColumn third = table.values(columns.get(2));
    if (third.isMostlyWeights()
        || third.cells().stream().allMatch(TimeParser::isDate)
        || (first.isNumeric() && second.isNumeric())) {
      return false;
    }
    // Below a header, the third column cannot be the rest of a name.
    return first.shared(third) > 0
        || (first.shared(second) == 0 && (table.names().isEmpty() || second.shared(third) > 0));
  }

  private MalformedLineException ambiguous(List<Integer> possible) {
    String advice = table.options(table.likeliestEnds(possible));
    return new MalformedLineException(
        table.line(),
        table.names().isEmpty()
            ? "it is not clear which two of the %d columns in %s are the source and the target. Give their numbers, as in %s. Names with spaces need tabs or commas between them."
                .formatted(table.width(), table.firstRow(), advice)
            : "it is not clear which of the columns %s are the source and the target; the first row is %s. Name them, as in %s.%s"
                .formatted(
                    table.allLabels(),
                    table.firstRow(),
                    advice,
                    mayBeMatrix()
                        ? " If each row and each column is a vertex, add --format matrix instead."
                        : ""));
  }

  /** Whether each row has a name of its own, and then only numbers. */
  private boolean mayBeMatrix() {
    return table.width() > 3
        && !table.values(0).hasRepeats()
        && IntStream.range(1, table.width()).allMatch(column -> table.values(column).isNumeric());
  }

  private MalformedLineException otherEndUnknown(String option) {
    List<Integer> possible = idColumns().isEmpty() ? candidates : idColumns();
    return new MalformedLineException(
        table.line(),
        possible.isEmpty()
            ? "no column is left for %s in %s. Name the right --separator."
                .formatted(option, table.firstRow())
            : "it is not clear which of the columns %s is the other end in %s. Name it, as in %s %s."
                .formatted(
                    table.labels(possible),
                    table.firstRow(),
                    option,
                    table.optionValue(possible.get(0))));
  }
}
