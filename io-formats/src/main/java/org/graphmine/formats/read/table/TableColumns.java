package org.graphmine.formats.read.table;

import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphmine.formats.read.table.ColumnNames.Endpoints;
import org.graphmine.formats.read.text.MalformedLineException;

/** The columns of a table with their names and first values, and how a message refers to them. */
final class TableColumns {
  private static final int MAX_LISTED = 12;

  private final TableHeader header;
  private final List<SampledColumn> values;
  private final boolean positional;

  TableColumns(TableHeader header) {
    this.header = header;
    int width = names().isEmpty() ? RowSample.commonWidth(header.body()) : names().size();
    this.values =
        IntStream.range(0, width).mapToObj(at -> SampledColumn.of(header.body(), at)).toList();
    this.positional = names().isEmpty() || ColumnNames.areGenerated(names());
  }

  int width() {
    return values.size();
  }

  long line() {
    return header.line();
  }

  List<String> names() {
    return header.names();
  }

  /** Whether the columns have no names, or only those that a tool makes up, such as V1 and V2. */
  boolean isPositional() {
    return positional;
  }

  String name(int column) {
    return column < names().size() ? names().get(column) : "";
  }

  SampledColumn values(int column) {
    return column < width() ? values.get(column) : new SampledColumn(List.of());
  }

  boolean isEmpty(int column) {
    return name(column).isEmpty() && values(column).cells().isEmpty();
  }

  /** Whether the header marks a column as one of row numbers, or leaves it without a name. */
  boolean isIndex(int column) {
    return !names().isEmpty() && ColumnNames.isIndex(name(column));
  }

  /** The name in quotes, or else the number from 1. */
  String label(int column) {
    return name(column).isEmpty()
        ? Integer.toString(column + 1)
        : MalformedLineException.quote(name(column));
  }

  String labels(List<Integer> columns) {
    return columns.stream().limit(MAX_LISTED).map(this::label).collect(Collectors.joining(", "))
        + (columns.size() > MAX_LISTED ? ", ..." : "");
  }

  String allLabels() {
    return labels(IntStream.range(0, width()).boxed().toList());
  }

  /** The first row of data, for a message. */
  String firstRow() {
    return header.body().isEmpty() ? "''" : header.body().get(0).quoted();
  }

  /** What selects a column in an option, and needs no quotes in a shell. */
  String optionValue(int column) {
    String name = name(column);
    boolean isPlainWord = name.matches("\\w[\\w.]{0,40}");
    boolean isFound = ColumnNames.find(names(), name) == column;
    return isPlainWord && isFound && (header.isRow() || Ints.tryParse(name) == null)
        ? name
        : Integer.toString(column + 1);
  }

  String options(Endpoints ends) {
    return "--source %s --target %s"
        .formatted(optionValue(ends.source()), optionValue(ends.target()));
  }

  /**
   * The two of some columns that are the likeliest ends, for advice: those that share the most
   * values, or else those with names for vertices.
   */
  Endpoints likeliestEnds(List<Integer> columns) {
    List<Integer> ids =
        columns.stream()
            .filter(column -> values(column).mayBeIds() && !isIndex(column))
            .limit(MAX_LISTED)
            .toList();
    if (ids.size() < 2) {
      return new Endpoints(0, 1);
    }
    List<Integer> byName =
        ids.stream()
            .sorted(Comparator.comparing(column -> !ColumnNames.isVertexColumn(name(column))))
            .limit(2)
            .sorted()
            .toList();
    Endpoints best = new Endpoints(byName.get(0), byName.get(1));
    boolean named = byName.stream().anyMatch(column -> ColumnNames.isVertexColumn(name(column)));
    double most = Math.max(named ? 0.4 : 0, overlap(best));
    for (int source : ids) {
      for (int target : ids) {
        Endpoints pair = new Endpoints(source, target);
        if (source < target && overlap(pair) > most) {
          best = pair;
          most = overlap(pair);
        }
      }
    }
    return best;
  }

  double overlap(Endpoints pair) {
    return values(pair.source()).overlap(values(pair.target()));
  }
}
