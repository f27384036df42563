package org.graphmine.formats.read.table;

import com.google.common.primitives.Ints;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.table.ColumnNames.Endpoints;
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

  /** Assigns the roles, and passes on a note for each choice that is in doubt. */
  static ColumnRoles of(TableColumns table, ReadOptions options, Consumer<String> notes) {
    return new RoleAssignment(table, options, notes).columns();
  }

  /** Assigns columns to roles: first from the options, then by column name, then by position. */
  private static final class RoleAssignment {
    private final TableColumns table;
    private final ReadOptions options;
    private final Consumer<String> notes;
    private final List<Integer> unassigned = new ArrayList<>();

    RoleAssignment(TableColumns table, ReadOptions options, Consumer<String> notes) {
      this.table = table;
      this.options = options;
      this.notes = notes;
      for (int column = 0; column < table.width(); column++) {
        if (!table.isEmpty(column)) {
          unassigned.add(column);
        }
      }
    }

    ColumnRoles columns() {
      int source = fromOption(options.source(), "--source");
      int target = fromOption(options.target(), "--target");
      int weight = fromOption(options.weight(), "--weight");
      int time = fromOption(options.time(), "--time");
      Endpoints ends =
          source == NONE || target == NONE
              ? new EndpointFinder(table, unassigned, options, notes).find(source, target)
              : new Endpoints(source, target);
      assign(ends.source());
      assign(ends.target());
      unassigned.removeIf(table::isIndex);
      time = time != NONE ? time : assign(time());
      int type = assign(first(column -> EdgeTypes.isTypeColumn(table, column, ends.source())));
      if (weight == NONE) {
        weight = assign(table.isPositional() ? weightByPosition(ends) : weightByName());
      }
      if (options.timed() && time == NONE) {
        throw missingTime();
      }
      if (options.weighted() && weight == NONE) {
        throw missingWeight();
      }
      return new ColumnRoles(
          table.width(),
          ends.source(),
          ends.target(),
          weight,
          options.timed() ? time : NONE,
          options.undirected() || options.bipartite() ? NONE : type);
    }

    private int fromOption(Optional<String> nameOrNumber, String option) {
      if (nameOrNumber.isEmpty()) {
        return NONE;
      }
      int column = ColumnNames.find(table.names(), nameOrNumber.get());
      Integer number = Ints.tryParse(nameOrNumber.get());
      column = column == NONE && number != null ? number - 1 : column;
      if (column < 0 || column >= table.width()) {
        throw new MalformedLineException(
            table.line(),
            "there is no column %s for %s. Give a number from 1 to %d%s."
                .formatted(
                    MalformedLineException.quote(nameOrNumber.get()),
                    option,
                    table.width(),
                    table.names().isEmpty() ? "" : ", or one of " + table.allLabels()));
      }
      if (!unassigned.contains(column)) {
        throw new MalformedLineException(
            table.line(),
            "the column for %s is empty, or is also given for another option. Name another column."
                .formatted(option));
      }
      return assign(column);
    }

    /**
     * The time column: by name. Without names it is one of at most two further columns: the last,
     * unless only the other looks like times.
     */
    private int time() {
      if (!table.isPositional() || !options.timed() || unassigned.size() > 2) {
        return first(column -> ColumnNames.isTime(table.name(column)));
      }
      List<Integer> times = all(this::looksLikeTimes);
      List<Integer> choice = times.isEmpty() ? unassigned : times;
      return choice.isEmpty() ? NONE : choice.get(choice.size() - 1);
    }

    private boolean looksLikeTimes(int column) {
      return table.values(column).isDates() || table.values(column).isEpochTimes();
    }

    /** The first further column, except row numbers or times before the ends. */
    private int weightByPosition(Endpoints ends) {
      int firstEnd = Math.min(ends.source(), ends.target());
      int weight = first(column -> column > firstEnd || !looksLikeRowKeys(column));
      if (weight == NONE || !options.weighted()) {
        return weight != NONE && table.values(weight).isMostlyWeights() ? weight : NONE;
      }
      if (looksLikeTimes(weight)) {
        notes.accept("the weights look like times; --weight selects another column");
      }
      return weight;
    }

    private boolean looksLikeRowKeys(int column) {
      SampledColumn values = table.values(column);
      return looksLikeTimes(column)
          || (values.isIntegers() && values.isSorted() && values.distinct() > 2);
    }

    private int weightByName() {
      int weight = first(column -> ColumnNames.normalize(table.name(column)).equals("weight"));
      if (weight != NONE) {
        return weight;
      }
      List<Integer> named =
          all(
              column ->
                  ColumnNames.isWeight(table.name(column))
                      && table.values(column).isMostlyWeights());
      if (named.size() > 1 && options.weighted()) {
        notes.accept(
            "the columns %s may each be the weight; --weight selects one"
                .formatted(table.labels(named)));
      }
      if (!named.isEmpty()) {
        return named.get(0);
      }
      return options.weighted() && unassigned.size() == 1 ? unassigned.get(0) : NONE;
    }

    private MalformedLineException missingWeight() {
      List<Integer> numeric = all(column -> table.values(column).isNumeric());
      if (numeric.isEmpty()) {
        return WeightParser.missing(table.line());
      }
      // A total, such as STRING's combined_score, follows its parts.
      List<Integer> named =
          numeric.stream().filter(column -> ColumnNames.hasWeightWord(table.name(column))).toList();
      return notNamed(
          "weight", numeric, named.isEmpty() ? numeric.get(0) : named.get(named.size() - 1));
    }

    private MalformedLineException missingTime() {
      List<Integer> times = all(this::looksLikeTimes);
      return times.isEmpty()
          ? TimeParser.missing(table.line())
          : notNamed("time", times, times.get(0));
    }

    private MalformedLineException notNamed(String role, List<Integer> possible, int likeliest) {
      return new MalformedLineException(
          table.line(),
          "no column is named as the %s, which may be in %s; the first row is %s. Name it, as in %s %s."
              .formatted(
                  role,
                  table.labels(possible),
                  table.firstRow(),
                  "--" + role,
                  table.optionValue(likeliest)));
    }

    private List<Integer> all(Predicate<Integer> test) {
      return unassigned.stream().filter(test).toList();
    }

    private int first(Predicate<Integer> test) {
      return unassigned.stream().filter(test).findFirst().orElse(NONE);
    }

    private int assign(int column) {
      unassigned.remove(Integer.valueOf(column));
      return column;
    }
  }
}
