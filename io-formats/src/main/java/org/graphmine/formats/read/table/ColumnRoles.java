package org.graphmine.formats.read.table;

import com.google.common.primitives.Ints;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.table.ColumnNames.Endpoints;
import org.graphmine.formats.read.table.RowSample.Row;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * The position of each column of a table that has a meaning, counted from 0, or {@link #NONE}.
 *
 * @param width the number of columns
 * @param weight set even if weights are not used, so that they are still validated
 * @param type Gephi's column that says whether each edge is directed
 */
record ColumnRoles(int width, int source, int target, int weight, int time, int type)
    implements Serializable {
  static final int NONE = -1;

  private static final int MIN_ROWS_FOR_INDEX = 8;

  static ColumnRoles of(TableHeader header, ReadOptions options) {
    return new RoleAssignment(header, options).columns();
  }

  /** Whether the first column holds consecutive row numbers that start at {@code from}. */
  static boolean startsWithRowNumbers(List<Row> rows, int from) {
    return IntStream.range(0, rows.size())
        .allMatch(at -> rows.get(at).cell(0).equals(Integer.toString(from + at)));
  }

  /** Assigns columns to roles: first from the options, then by column name, then by position. */
  private static final class RoleAssignment {
    private final TableHeader header;
    private final List<String> names;
    private final ReadOptions options;
    private final int width;
    private final List<Integer> unassigned = new ArrayList<>();

    RoleAssignment(TableHeader header, ReadOptions options) {
      this.header = header;
      this.names = header.names();
      this.options = options;
      this.width = names.isEmpty() ? RowSample.commonWidth(header.body()) : names.size();
      for (int column = 0; column < width; column++) {
        if (!name(column).isEmpty() || !values(column).isEmpty()) {
          unassigned.add(column);
        }
      }
    }

    ColumnRoles columns() {
      int source = fromOption(options.source(), "--source");
      int target = fromOption(options.target(), "--target");
      int weight = fromOption(options.weight(), "--weight");
      int time = fromOption(options.time(), "--time");
      if (source == NONE || target == NONE) {
        Endpoints endpoints = endpoints(source, target);
        source = assign(endpoints.source());
        target = assign(endpoints.target());
      }
      time = time != NONE ? time : assign(time());
      int type = assign(first(this::isType));
      weight = weight != NONE ? weight : assign(weight());
      if (options.timed() && time == NONE) {
        throw TimeParser.missing(header.line());
      }
      if (options.weighted() && weight == NONE) {
        throw WeightParser.missing(header.line());
      }
      return new ColumnRoles(
          width,
          source,
          target,
          weight,
          options.timed() ? time : NONE,
          options.undirected() ? NONE : type);
    }

    private int fromOption(Optional<String> nameOrNumber, String option) {
      if (nameOrNumber.isEmpty()) {
        return NONE;
      }
      int column = ColumnNames.find(names, nameOrNumber.get());
      Integer number = Ints.tryParse(nameOrNumber.get());
      column = column == NONE && number != null ? number - 1 : column;
      if (column < 0 || column >= width) {
        throw new MalformedLineException(
            header.line(),
            "there is no column %s for %s. Give a number from 1 to %d%s."
                .formatted(
                    MalformedLineException.quote(nameOrNumber.get()),
                    option,
                    width,
                    names.isEmpty() ? "" : ", or one of " + namesForMessage()));
      }
      if (!unassigned.contains(column)) {
        throw new MalformedLineException(
            header.line(),
            "the column for %s is empty, or is also given for another option. Name another column."
                .formatted(option));
      }
      return assign(column);
    }

    private Endpoints endpoints(int source, int target) {
      Optional<Endpoints> named =
          ColumnNames.findEndpointWords(names).or(() -> ColumnNames.findSimilarNames(names));
      if (source != NONE || target != NONE) {
        List<Integer> others =
            named
                .map(
                    endpoints ->
                        Stream.of(endpoints.source(), endpoints.target())
                            .filter(unassigned::contains)
                            .toList())
                .orElseGet(this::idColumns);
        if (others.size() != 1) {
          throw ambiguousEndpoints();
        }
        return source == NONE
            ? new Endpoints(others.get(0), target)
            : new Endpoints(source, others.get(0));
      }
      if (named.isPresent()
          && unassigned.contains(named.get().source())
          && unassigned.contains(named.get().target())) {
        return named.get();
      }
      return names.isEmpty() ? endpointsByPosition() : endpointsByElimination();
    }

    private Endpoints endpointsByElimination() {
      List<Integer> ids = idColumns();
      if (ids.size() > 2) {
        ids = ids.stream().filter(column -> ColumnNames.isVertexColumn(name(column))).toList();
      }
      if (ids.size() != 2 || ColumnNames.normalize(name(ids.get(1))).equals("label")) {
        throw ambiguousEndpoints();
      }
      return new Endpoints(ids.get(0), ids.get(1));
    }

    /** The unassigned columns that are not clearly an index, weight, time, type or measurement. */
    private List<Integer> idColumns() {
      return unassigned.stream()
          .filter(
              column ->
                  unassigned.size() <= 2
                      || names.isEmpty()
                      || !(ColumnNames.isIndex(name(column))
                          || ColumnNames.isWeight(name(column))
                          || ColumnNames.isTime(name(column))
                          || isType(column)
                          || isMeasurement(column)))
          .toList();
    }

    /**
     * Whether a column after the second is numeric, and either has fractions or follows two columns
     * of names.
     */
    private boolean isMeasurement(int column) {
      return column >= 2
          && RowSample.isNumeric(header.body(), column)
          && ((!RowSample.isNumeric(header.body(), 0) && !RowSample.isNumeric(header.body(), 1))
              || values(column).stream().anyMatch(value -> value.contains(".")));
    }

    private Endpoints endpointsByPosition() {
      if (unassigned.size() < 2) {
        return new Endpoints(0, 1);
      }
      if (unassigned.size() > 2
          && options.format().isEmpty()
          && (firstMayBeRowIndex() || thirdMayBeEndpoint())) {
        throw ambiguousEndpoints();
      }
      return new Endpoints(unassigned.get(0), unassigned.get(1));
    }

    /**
     * Whether the first column may be a data frame's index: it numbers the rows, and the next two
     * columns share ids.
     */
    private boolean firstMayBeRowIndex() {
      List<Row> body = header.body();
      return body.size() >= MIN_ROWS_FOR_INDEX
          && startsWithRowNumbers(body, 0)
          && Set.copyOf(values(1)).size() < body.size()
          && 2 * values(2).stream().distinct().filter(Set.copyOf(values(1))::contains).count()
              > MIN_ROWS_FOR_INDEX;
    }

    /**
     * Text in the third column may be a label, part of a name with a space, or the object of a
     * triple.
     */
    private boolean thirdMayBeEndpoint() {
      List<String> third = values(unassigned.get(2));
      if (areMostlyWeights(third) || third.stream().allMatch(TimeParser::isDate)) {
        return false;
      }
      Set<String> first = Set.copyOf(values(unassigned.get(0)));
      List<String> second = values(unassigned.get(1));
      boolean numbers =
          RowSample.isNumeric(header.body(), unassigned.get(0))
              && RowSample.isNumeric(header.body(), unassigned.get(1));
      return !numbers
          && (Collections.disjoint(first, second) || !Collections.disjoint(first, third));
    }

    /** The time column: by name, or without a header the last of three or four columns. */
    private int time() {
      if (names.isEmpty() && options.timed() && unassigned.size() <= 2) {
        return unassigned.isEmpty() ? NONE : unassigned.get(unassigned.size() - 1);
      }
      return first(column -> ColumnNames.isTime(name(column)));
    }

    private int weight() {
      int named = first(column -> ColumnNames.normalize(name(column)).equals("weight"));
      if (named != NONE) {
        return named;
      }
      if (names.isEmpty()) {
        return !unassigned.isEmpty()
                && (options.weighted() || areMostlyWeights(values(unassigned.get(0))))
            ? unassigned.get(0)
            : NONE;
      }
      named =
          first(column -> ColumnNames.isWeight(name(column)) && areMostlyWeights(values(column)));
      List<Integer> rest =
          unassigned.stream().filter(column -> !ColumnNames.isIndex(name(column))).toList();
      return named == NONE && options.weighted() && rest.size() == 1 ? rest.get(0) : named;
    }

    /** Whether at least half of some cells are numbers or dictionaries. */
    private static boolean areMostlyWeights(List<String> cells) {
      return 2
              * cells.stream()
                  .filter(cell -> WeightParser.isNumber(cell) || cell.startsWith("{"))
                  .count()
          >= cells.size();
    }

    private boolean isType(int column) {
      return ColumnNames.normalize(name(column)).equals("type")
          && values(column).stream()
              .anyMatch(
                  value -> Set.of("directed", "undirected").contains(ColumnNames.normalize(value)));
    }

    private MalformedLineException ambiguousEndpoints() {
      return new MalformedLineException(
          header.line(),
          names.isEmpty()
              ? "it is not clear which two of the %d columns are the source and the target. Give their numbers, as in --source 1 --target 2. Names with spaces need tabs or commas between them."
                  .formatted(width)
              : "it is not clear which of the columns %s are the source and the target. Name them with --source and --target."
                  .formatted(namesForMessage()));
    }

    private String namesForMessage() {
      return names.stream()
          .limit(12)
          .map(MalformedLineException::quote)
          .collect(Collectors.joining(", "));
    }

    private int first(Predicate<Integer> test) {
      return unassigned.stream().filter(test).findFirst().orElse(NONE);
    }

    private int assign(int column) {
      unassigned.remove(Integer.valueOf(column));
      return column;
    }

    private String name(int column) {
      return column < names.size() ? names.get(column) : "";
    }

    private List<String> values(int column) {
      return RowSample.column(header.body(), column);
    }
  }
}
