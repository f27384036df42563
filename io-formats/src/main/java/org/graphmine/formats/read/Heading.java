package org.graphmine.formats.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.Sample.Row;

/**
 * What stands above the edges of a table: titles, and a header.
 *
 * @param names empty if the columns have none
 * @param isRow whether the names are a row of the file, and not a comment or another file's
 * @param line where the header is, or else the first edge
 */
record Heading(
    List<String> names,
    boolean isRow,
    long line,
    long bodyStart,
    List<Row> body,
    List<String> notes) {
  static final int MAX_TITLES = 20;

  /** From so many rows on, it means something that two names never come again. */
  private static final int TELLING_ROWS = 50;

  static Heading of(Head head, Sample sample, ReadOptions options) {
    List<Row> rows = sample.rows();
    if (rows.isEmpty() || !options.header().orElse(true)) {
      return none(rows, 0, List.of());
    }
    for (int at = 0; at < Math.min(MAX_TITLES, rows.size()); at++) {
      if (namesEnds(sample, at, options)) {
        checkTitles(sample, at, options);
        return header(rows, at);
      }
    }
    int titles = loneTitles(sample);
    Row first = rows.get(titles);
    List<Row> rest = rows.subList(titles + 1, rows.size());
    List<String> commented = commentedNames(head, sample, options);
    if (options.header().isPresent() || (commented.isEmpty() && isHeader(first, rest, sample))) {
      return header(rows, titles);
    }
    if (!commented.isEmpty()) {
      return new Heading(commented, false, first.line(), 0, rows, List.of());
    }
    if (Sample.isNumeric(rows.subList(titles, rows.size()), 0)) {
      return none(rows, titles, titleNotes(titles));
    }
    boolean doubtful =
        !sample.isBlankSeparated() && !hasNumber(first) && !resemblesData(first, rest);
    return none(
        rows,
        0,
        doubtful
            ? List.of(
                "line %d was read as an edge; if it names the columns, add --header"
                    .formatted(first.line()))
            : List.of());
  }

  /** A table that is all edges from a row on. */
  static Heading none(List<Row> rows, int from, List<String> notes) {
    long line = rows.isEmpty() ? 1 : rows.get(from).line();
    return new Heading(
        List.of(),
        false,
        line,
        from == 0 ? 0 : rows.get(from - 1).next(),
        rows.subList(from, rows.size()),
        notes);
  }

  Heading withNames(List<String> borrowed) {
    return new Heading(borrowed, false, line, bodyStart, body, notes);
  }

  private static Heading header(List<Row> rows, int at) {
    Row header = rows.get(at);
    List<Row> body =
        rows.stream().skip(at + 1L).filter(row -> !row.cells().equals(header.cells())).toList();
    List<String> names = new ArrayList<>(header.cells());
    // R writes no name above the row numbers.
    if (!body.isEmpty()
        && body.get(0).count() == header.count() + 1
        && Columns.countsRows(body, 1)) {
      names.add(0, "");
    }
    return new Heading(names, true, header.line(), header.next(), body, titleNotes(at));
  }

  private static List<String> titleNotes(int titles) {
    return titles == 0
        ? List.of()
        : List.of(titles == 1 ? "a title row was skipped" : titles + " title rows were skipped");
  }

  private static boolean namesEnds(Sample sample, int at, ReadOptions options) {
    Row row = sample.rows().get(at);
    if (ColumnNames.hasStatedNames(row.cells(), options)) {
      return true;
    }
    Optional<ColumnNames.Ends> ends = ColumnNames.opposites(row.cells());
    if (ends.isEmpty()) {
      return false;
    }
    boolean conventional =
        !sample.isBlankSeparated()
            && ColumnNames.key(row.cell(ends.get().source())).equals("source");
    return conventional
        || options.header().isPresent()
        || !resemblesData(row, sample.rows().subList(at + 1, sample.rows().size()));
  }

  /** Refuses to drop rows above a header that may be edges. */
  private static void checkTitles(Sample sample, int header, ReadOptions options) {
    Row names = sample.rows().get(header);
    List<Row> body = sample.rows().subList(header + 1, sample.rows().size());
    for (Row row : sample.rows().subList(0, header)) {
      boolean edgeLike =
          row.filled() == names.filled()
              && (Weights.isNumber(row.cell(0)) || !Sample.isNumeric(body, 0));
      if (edgeLike && options.header().isEmpty()) {
        throw new MalformedLine(
            names.line(),
            "this may be a header, with titles above it, or an edge like those above it. Add"
                + " --header or --no-header.");
      }
    }
  }

  /** How many rows at the top have one cell of text, as the title of a sheet has. */
  private static int loneTitles(Sample sample) {
    List<Row> rows = sample.rows();
    int titles = 0;
    while (!sample.isBlankSeparated()
        && titles < Math.min(MAX_TITLES, rows.size() - 1)
        && rows.get(titles).filled() == 1
        && !hasNumber(rows.get(titles))) {
      titles++;
    }
    return titles;
  }

  /** The last comment above the edges, if it names their columns. */
  private static List<String> commentedNames(Head head, Sample sample, ReadOptions options) {
    if (head.comments().isEmpty()) {
      return List.of();
    }
    byte[] text = head.comments().get(head.comments().size() - 1).text().getBytes(UTF_8);
    Cells cells = new Cells(sample.separator(), false);
    if (text.length >= Cells.MAX_CELLS || !cells.split(text, 1, text.length)) {
      return List.of();
    }
    List<String> names = cells.texts();
    return names.size() == Sample.usualWidth(sample.rows()) && ColumnNames.namesEnds(names, options)
        ? names
        : List.of();
  }

  /** Judges a first row that does not call its columns source and target. */
  private static boolean isHeader(Row first, List<Row> rest, Sample sample) {
    if (first.cell(0).isEmpty()
        && first.filled() >= 2
        && !rest.isEmpty()
        && Columns.countsRows(rest, 0)) {
      return true;
    }
    if (first.filled() < 2 || hasNumber(first) || resemblesData(first, rest)) {
      return false;
    }
    boolean numericIds = Sample.isNumeric(rest, 0) && Sample.isNumeric(rest, 1);
    if (headsNumbers(first, rest) || soundsLikeHeader(first, numericIds, sample)) {
      return true;
    }
    if (numericIds || (!sample.isBlankSeparated() && standsOut(first, rest))) {
      throw new MalformedLine(
          first.line(),
          "%s and %s may name the columns, or be an edge. Add --header or --no-header."
              .formatted(MalformedLine.quote(first.cell(0)), MalformedLine.quote(first.cell(1))));
    }
    return false;
  }

  private static boolean soundsLikeHeader(Row first, boolean numericIds, Sample sample) {
    long known = first.cells().stream().limit(2).filter(ColumnNames::isAboutVertices).count();
    if (!numericIds) {
      return known == 2;
    }
    return known > 0
        || (ColumnNames.twins(first.cells()).isPresent()
            && (!sample.isBlankSeparated() || !first.cell(0).equals("a")));
  }

  /** Whether text stands above a column of numbers or dates that cannot be one of the two ids. */
  private static boolean headsNumbers(Row first, List<Row> rest) {
    for (int column = 2; column < first.cells().size(); column++) {
      List<String> cells = Sample.column(rest, column);
      long values =
          cells.stream().filter(cell -> Weights.isNumber(cell) || Times.isDate(cell)).count();
      boolean missing =
          Set.of("", "na", "nan", "null", "none", "inf")
              .contains(ColumnNames.key(first.cell(column)));
      if (!missing && !Times.isDate(first.cell(column)) && 2 * values > cells.size()) {
        return true;
      }
    }
    return false;
  }

  /** Whether nearly every other row shares a name with some row, so that this one is odd. */
  private static boolean standsOut(Row first, List<Row> rest) {
    if (Sample.isNumeric(rest, 0) || Sample.isNumeric(rest, 1)) {
      return first.cells().size() == 2 && rest.size() > 1;
    }
    Multiset<String> names = HashMultiset.create(Sample.column(rest, 0));
    names.addAll(Sample.column(rest, 1));
    return rest.size() >= TELLING_ROWS
        && rest.stream().allMatch(row -> names.count(row.cell(0)) + names.count(row.cell(1)) > 2);
  }

  private static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(Weights::isNumber);
  }

  /** Whether one of a row's first two cells comes again below, or does with other digits. */
  private static boolean resemblesData(Row row, List<Row> below) {
    Set<String> shapes = new HashSet<>(List.of(shape(row.cell(0)), shape(row.cell(1))));
    shapes.remove("");
    return below.stream()
        .filter(other -> !other.cells().equals(row.cells()))
        .anyMatch(
            other ->
                shapes.contains(shape(other.cell(0))) || shapes.contains(shape(other.cell(1))));
  }

  private static String shape(String name) {
    return CharMatcher.inRange('0', '9').collapseFrom(name, '0');
  }
}
