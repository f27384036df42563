package org.graphmine.formats.read;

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
import org.graphmine.formats.read.ColumnNames.Ends;
import org.graphmine.formats.read.Sample.Row;

/**
 * Which column of a table holds what, counted from 0, or {@link #NONE}.
 *
 * @param weight also where weights are not used, so that they are checked
 * @param type Gephi's column that says of each edge whether it is directed
 */
record Columns(int width, int source, int target, int weight, int time, int type)
    implements Serializable {
  static final int NONE = -1;

  private static final int TELLING_ROWS = 8;

  static Columns of(Heading heading, ReadOptions options) {
    return new Choice(heading, options).columns();
  }

  /** Whether the first column counts the rows, from a given number. */
  static boolean countsRows(List<Row> rows, int from) {
    return IntStream.range(0, rows.size())
        .allMatch(at -> rows.get(at).cell(0).equals(Integer.toString(from + at)));
  }

  /**
   * Gives out the columns: first those that options name, then by their names, then by position.
   */
  private static final class Choice {
    private final Heading heading;
    private final List<String> names;
    private final ReadOptions options;
    private final int width;
    private final List<Integer> free = new ArrayList<>();

    Choice(Heading heading, ReadOptions options) {
      this.heading = heading;
      this.names = heading.names();
      this.options = options;
      this.width = names.isEmpty() ? Sample.usualWidth(heading.body()) : names.size();
      for (int column = 0; column < width; column++) {
        if (!name(column).isEmpty() || !values(column).isEmpty()) {
          free.add(column);
        }
      }
    }

    Columns columns() {
      int source = stated(options.source(), "--source");
      int target = stated(options.target(), "--target");
      int weight = stated(options.weight(), "--weight");
      int time = stated(options.time(), "--time");
      if (source == NONE || target == NONE) {
        Ends ends = ends(source, target);
        source = take(ends.source());
        target = take(ends.target());
      }
      time = time != NONE ? time : take(time());
      int type = take(first(this::isType));
      weight = weight != NONE ? weight : take(weight());
      if (options.timed() && time == NONE) {
        throw Times.missing(heading.line());
      }
      if (options.weighted() && weight == NONE) {
        throw Weights.missing(heading.line());
      }
      return new Columns(
          width,
          source,
          target,
          weight,
          options.timed() ? time : NONE,
          options.undirected() ? NONE : type);
    }

    private int stated(Optional<String> wanted, String option) {
      if (wanted.isEmpty()) {
        return NONE;
      }
      int column = ColumnNames.find(names, wanted.get());
      Integer number = Ints.tryParse(wanted.get());
      column = column == NONE && number != null ? number - 1 : column;
      if (column < 0 || column >= width) {
        throw new MalformedLine(
            heading.line(),
            "there is no column %s for %s. Give a number from 1 to %d%s."
                .formatted(
                    MalformedLine.quote(wanted.get()),
                    option,
                    width,
                    names.isEmpty() ? "" : ", or one of " + shownNames()));
      }
      if (!free.contains(column)) {
        throw new MalformedLine(
            heading.line(),
            "the column for %s is empty, or given twice. Name another.".formatted(option));
      }
      return take(column);
    }

    private Ends ends(int source, int target) {
      Optional<Ends> named = ColumnNames.opposites(names).or(() -> ColumnNames.twins(names));
      if (source != NONE || target != NONE) {
        List<Integer> others =
            named
                .map(
                    ends -> Stream.of(ends.source(), ends.target()).filter(free::contains).toList())
                .orElseGet(this::idColumns);
        if (others.size() != 1) {
          throw unclear();
        }
        return source == NONE ? new Ends(others.get(0), target) : new Ends(source, others.get(0));
      }
      if (named.isPresent()
          && free.contains(named.get().source())
          && free.contains(named.get().target())) {
        return named.get();
      }
      return names.isEmpty() ? endsByPosition() : endsByElimination();
    }

    private Ends endsByElimination() {
      List<Integer> ids = idColumns();
      if (ids.size() > 2) {
        ids = ids.stream().filter(column -> ColumnNames.isAboutVertices(name(column))).toList();
      }
      if (ids.size() != 2 || ColumnNames.key(name(ids.get(1))).equals("label")) {
        throw unclear();
      }
      return new Ends(ids.get(0), ids.get(1));
    }

    /** The free columns that are not evidently something else. */
    private List<Integer> idColumns() {
      return free.stream()
          .filter(
              column ->
                  free.size() <= 2
                      || names.isEmpty()
                      || !(ColumnNames.isIndex(name(column))
                          || ColumnNames.isWeight(name(column))
                          || ColumnNames.isTime(name(column))
                          || isType(column)
                          || isMeasure(column)))
          .toList();
    }

    /** Whether a late column holds numbers where the first holds names, or holds fractions. */
    private boolean isMeasure(int column) {
      return column >= 2
          && Sample.isNumeric(heading.body(), column)
          && ((!Sample.isNumeric(heading.body(), 0) && !Sample.isNumeric(heading.body(), 1))
              || values(column).stream().anyMatch(value -> value.contains(".")));
    }

    private Ends endsByPosition() {
      if (free.size() < 2) {
        return new Ends(0, 1);
      }
      if (free.size() > 2 && options.format().isEmpty() && (mayBeIndexed() || thirdMayBeAnEnd())) {
        throw unclear();
      }
      return new Ends(free.get(0), free.get(1));
    }

    /** A data frame's index counts the rows, and the two columns after it share their ids. */
    private boolean mayBeIndexed() {
      List<Row> body = heading.body();
      return body.size() >= TELLING_ROWS
          && countsRows(body, 0)
          && Set.copyOf(values(1)).size() < body.size()
          && 2 * values(2).stream().distinct().filter(Set.copyOf(values(1))::contains).count()
              > TELLING_ROWS;
    }

    /** Text in the third column may be a label, or half a name, or the object of a triple. */
    private boolean thirdMayBeAnEnd() {
      List<String> third = values(free.get(2));
      if (isValues(third) || third.stream().allMatch(Times::isDate)) {
        return false;
      }
      Set<String> first = Set.copyOf(values(free.get(0)));
      List<String> second = values(free.get(1));
      boolean numbers =
          Sample.isNumeric(heading.body(), free.get(0))
              && Sample.isNumeric(heading.body(), free.get(1));
      return !numbers
          && (Collections.disjoint(first, second) || !Collections.disjoint(first, third));
    }

    /** Without a header, the third of three columns or the fourth of four. */
    private int time() {
      if (names.isEmpty() && options.timed() && free.size() <= 2) {
        return free.isEmpty() ? NONE : free.get(free.size() - 1);
      }
      return first(column -> ColumnNames.isTime(name(column)));
    }

    private int weight() {
      int named = first(column -> ColumnNames.key(name(column)).equals("weight"));
      if (named != NONE) {
        return named;
      }
      if (names.isEmpty()) {
        return !free.isEmpty() && (options.weighted() || isValues(values(free.get(0))))
            ? free.get(0)
            : NONE;
      }
      named = first(column -> ColumnNames.isWeight(name(column)) && isValues(values(column)));
      List<Integer> rest =
          free.stream().filter(column -> !ColumnNames.isIndex(name(column))).toList();
      return named == NONE && options.weighted() && rest.size() == 1 ? rest.get(0) : named;
    }

    /** Whether at least half of some cells are numbers or dictionaries. */
    private static boolean isValues(List<String> cells) {
      return 2
              * cells.stream()
                  .filter(cell -> Weights.isNumber(cell) || cell.startsWith("{"))
                  .count()
          >= cells.size();
    }

    private boolean isType(int column) {
      return ColumnNames.key(name(column)).equals("type")
          && values(column).stream()
              .anyMatch(value -> Set.of("directed", "undirected").contains(ColumnNames.key(value)));
    }

    private MalformedLine unclear() {
      return new MalformedLine(
          heading.line(),
          names.isEmpty()
              ? "it is not clear which two of the %d columns are the ends of an edge. Number them, as in --source 1 --target 2. Names with spaces need tabs or commas between them."
                  .formatted(width)
              : "it is not clear which of the columns %s are the ends of an edge. Name them with --source and --target."
                  .formatted(shownNames()));
    }

    private String shownNames() {
      return names.stream().limit(12).map(MalformedLine::quote).collect(Collectors.joining(", "));
    }

    private int first(Predicate<Integer> test) {
      return free.stream().filter(test).findFirst().orElse(NONE);
    }

    private int take(int column) {
      free.remove(Integer.valueOf(column));
      return column;
    }

    private String name(int column) {
      return column < names.size() ? names.get(column) : "";
    }

    private List<String> values(int column) {
      return Sample.column(heading.body(), column);
    }
  }
}
