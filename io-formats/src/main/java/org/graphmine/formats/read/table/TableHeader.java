package org.graphmine.formats.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.table.RowSample.Row;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * The header of a table, and where its data starts after any title rows.
 *
 * @param names the column names; empty if there are none
 * @param isRow whether the names come from a row of this file, and not from a comment or another
 *     file
 * @param line the line of the header, or else of the first edge
 * @param bodyStart the offset of the first line after the titles and the header
 * @param body the sampled rows of data
 */
record TableHeader(
    List<String> names,
    boolean isRow,
    long line,
    long bodyStart,
    List<Row> body,
    List<String> notes) {
  static final int MAX_TITLES = 20;

  /** With at least this many rows, a first row whose names never recur may be a header. */
  private static final int MIN_ROWS_FOR_OUTLIER = 50;

  static TableHeader of(FileHead head, RowSample sample, ReadOptions options) {
    List<Row> rows = sample.rows();
    if (rows.isEmpty() || !options.header().orElse(true)) {
      return none(rows, 0, List.of());
    }
    if (head.file().hasSchema()) {
      return atRow(rows, 0);
    }
    for (int at = 0; at < Math.min(MAX_TITLES, rows.size()); at++) {
      if (namesEndpoints(sample, at, options)) {
        checkTitles(sample, at, options);
        return atRow(rows, at);
      }
    }
    int counts = NumericFirstRow.countRows(rows);
    if (counts > 0 && options.header().isPresent()) {
      return none(rows, counts, List.of("the counts above the edges were skipped"));
    }
    return withoutEndpointNames(head, sample, options);
  }

  /** The header, if any, of a table in which no row names the source and the target. */
  private static TableHeader withoutEndpointNames(
      FileHead head, RowSample sample, ReadOptions options) {
    List<Row> rows = sample.rows();
    int titles = countTitleRows(sample);
    Row first = rows.get(titles);
    List<Row> rest = rows.subList(titles + 1, rows.size());
    List<String> commented = namesInComment(head, sample, options);
    if (options.header().isPresent() || (commented.isEmpty() && isHeader(first, rest, sample))) {
      return atRow(rows, titles);
    }
    if (!commented.isEmpty()) {
      return new TableHeader(commented, false, first.line(), 0, rows, List.of());
    }
    if (sample.quotes() && options.source().isEmpty() && TableDetector.guessesFormat(options)) {
      checkUnknownWords(rows, titles);
    }
    if (RowSample.isNumeric(rows.subList(titles, rows.size()), 0)) {
      return none(rows, titles, titleNotes(titles));
    }
    boolean mayBeHeader =
        !sample.isWhitespaceSeparated() && !hasNumber(first) && !resemblesData(first, rest);
    return none(
        rows,
        0,
        mayBeHeader
            ? List.of(
                "line %d was read as an edge; if it names the columns, add --header"
                    .formatted(first.line()))
            : List.of());
  }

  /** No header: the data starts at the row {@code from}. */
  static TableHeader none(List<Row> rows, int from, List<String> notes) {
    long line = rows.isEmpty() ? 1 : rows.get(from).line();
    return new TableHeader(
        List.of(),
        false,
        line,
        from == 0 ? 0 : rows.get(from - 1).nextOffset(),
        rows.subList(from, rows.size()),
        notes);
  }

  TableHeader withNames(List<String> earlierNames) {
    return new TableHeader(earlierNames, false, line, bodyStart, body, notes);
  }

  private static TableHeader atRow(List<Row> rows, int at) {
    Row header = rows.get(at);
    int last = at + 1 < rows.size() && isRule(rows.get(at + 1)) ? at + 1 : at;
    List<Row> body =
        rows.stream().skip(last + 1L).filter(row -> !row.cells().equals(header.cells())).toList();
    List<String> names = new ArrayList<>(header.cells());
    names.addAll(Collections.nCopies(header.count() - names.size(), ""));
    List<String> notes = new ArrayList<>(titleNotes(at));
    if (!body.isEmpty() && body.get(0).count() == header.count() + 1 && hasRowNamesOfR(body)) {
      names.add(0, "");
      notes.add("the header is one name short, so the first column was read as row numbers");
    }
    return new TableHeader(names, true, header.line(), rows.get(last).nextOffset(), body, notes);
  }

  /** Whether a row only underlines the header, as in Markdown and in what SQL shells print. */
  private static boolean isRule(Row row) {
    String text = String.join("", row.cells());
    return text.contains("---") && CharMatcher.anyOf("-+: ").matchesAllOf(text);
  }

  /** R writes no name above its row numbers. They have gaps if rows were filtered out. */
  private static boolean hasRowNamesOfR(List<Row> body) {
    SampledColumn first = SampledColumn.of(body, 0);
    SampledColumn second = SampledColumn.of(body, 1);
    return first.countsFrom(1)
        || (first.isIntegers()
            && !first.hasRepeats()
            && body.stream().allMatch(row -> row.quotedCells().get(0))
            && !(second.isIntegers() && body.get(0).quotedCells().get(1)));
  }

  private static List<String> titleNotes(int titles) {
    return titles == 0
        ? List.of()
        : List.of(titles == 1 ? "a title row was skipped" : titles + " title rows were skipped");
  }

  private static boolean namesEndpoints(RowSample sample, int at, ReadOptions options) {
    Row row = sample.rows().get(at);
    if (ColumnNames.hasNamesFromOptions(row.cells(), options)) {
      return true;
    }
    Optional<ColumnNames.Endpoints> endpoints = ColumnNames.findEndpointWords(row.cells());
    if (endpoints.isEmpty()) {
      return false;
    }
    boolean conventional =
        !sample.isWhitespaceSeparated()
            && ColumnNames.normalize(row.cell(endpoints.get().source())).equals("source");
    return conventional
        || options.header().isPresent()
        || !resemblesData(row, sample.rows().subList(at + 1, sample.rows().size()));
  }

  /** Throws if a row above the header may be an edge, and not a title. */
  private static void checkTitles(RowSample sample, int header, ReadOptions options) {
    Row names = sample.rows().get(header);
    List<Row> body = sample.rows().subList(header + 1, sample.rows().size());
    for (Row row : sample.rows().subList(0, header)) {
      boolean edgeLike =
          row.nonEmptyCells() == names.nonEmptyCells()
              && (WeightParser.isNumber(row.cell(0)) || !RowSample.isNumeric(body, 0));
      if (edgeLike && options.header().isEmpty()) {
        throw new MalformedLineException(
            names.line(),
            "%s may be a header, with titles above it, or an edge like those above it. Add --header or --no-header."
                .formatted(names.quoted()));
      }
    }
  }

  /** The number of leading rows with a single cell of text, like the title of a spreadsheet. */
  private static int countTitleRows(RowSample sample) {
    List<Row> rows = sample.rows();
    int titles = 0;
    while (!sample.isWhitespaceSeparated()
        && titles < Math.min(MAX_TITLES, rows.size() - 1)
        && rows.get(titles).nonEmptyCells() == 1
        && !hasNumber(rows.get(titles))) {
      titles++;
    }
    return !sample.isWhitespaceSeparated() && groupsColumns(rows, titles) ? titles + 1 : titles;
  }

  /** Whether a row has a spreadsheet's merged cells above the header: some words, with gaps. */
  private static boolean groupsColumns(List<Row> rows, int at) {
    if (at + 2 >= rows.size()) {
      return false;
    }
    Row groups = rows.get(at);
    Row names = rows.get(at + 1);
    List<Row> body = rows.subList(at + 2, rows.size());
    return groups.nonEmptyCells() < names.nonEmptyCells()
        && !hasNumber(groups)
        && !hasNumber(names)
        && !resemblesData(groups, rows.subList(at + 1, rows.size()))
        && !resemblesData(names, body)
        && hasTextAboveNumbers(names, body);
  }

  /** The column names in the last comment above the edges, if it has them. */
  private static List<String> namesInComment(FileHead head, RowSample sample, ReadOptions options) {
    if (head.comments().isEmpty()) {
      return List.of();
    }
    byte[] text = head.comments().get(head.comments().size() - 1).text().getBytes(UTF_8);
    RowSplitter cells = new RowSplitter(sample.separator(), false);
    if (text.length >= RowSplitter.MAX_CELLS || !cells.split(text, 1, text.length)) {
      return List.of();
    }
    List<String> names = cells.texts();
    return names.size() == RowSample.commonWidth(sample.rows())
            && (ColumnNames.namesEndpoints(names, options) || namesOtherColumns(names, sample))
        ? names
        : List.of();
  }

  /**
   * Whether a comment names columns that would be misread by their position. Any sentence splits at
   * whitespace, so there the first word must be the name of a row number or a time.
   */
  private static boolean namesOtherColumns(List<String> names, RowSample sample) {
    if (names.size() < 3 || names.stream().anyMatch(WeightParser::isNumber)) {
      return false;
    }
    String first = names.get(0);
    boolean timeFirst = ColumnNames.isTime(first) || first.equals("t");
    Optional<ColumnNames.Endpoints> ends = ColumnNames.findSimilarNames(names);
    if (ends.isEmpty()) {
      return timeFirst && !sample.isWhitespaceSeparated();
    }
    return ends.get().source() == 0
        ? names.size() > AmbiguousFormatCheck.MAX_EDGE_COLUMNS
        : timeFirst || ColumnNames.isIndex(first) || !sample.isWhitespaceSeparated();
  }

  /**
   * Throws if a row of three or more words that never recur is above columns that are not clearly
   * an edge list.
   */
  private static void checkUnknownWords(List<Row> rows, int at) {
    Row first = rows.get(at);
    List<Row> rest = rows.subList(at + 1, rows.size());
    if (first.nonEmptyCells() < 3
        || rest.size() < 2
        || hasNumber(first)
        || resemblesData(first, rest)
        || SampledColumn.of(rows, 2).isMostlyWeights()
        || first.cells().stream().anyMatch(TimeParser::isDate)
        || rest.stream().anyMatch(row -> !Collections.disjoint(row.cells(), first.cells()))
        || SampledColumn.of(rest, 0).overlap(SampledColumn.of(rest, 1)) >= 0.5) {
      return;
    }
    TableColumns table = new TableColumns(atRow(rows, at));
    ColumnNames.Endpoints ends =
        table.likeliestEnds(IntStream.range(0, table.width()).boxed().toList());
    throw new MalformedLineException(
        first.line(),
        "%s may name the columns, and it is not clear which two are the source and the target. Name them, as in --header %s. If this line is an edge, add --no-header."
            .formatted(first.quoted(), table.options(ends)));
  }

  /**
   * Whether a first row without known names for source and target is a header. Throws if that is
   * ambiguous.
   */
  private static boolean isHeader(Row first, List<Row> rest, RowSample sample) {
    SampledColumn index = SampledColumn.of(rest, 0);
    if (first.cell(0).isEmpty()
        && first.nonEmptyCells() >= 2
        && index.isIntegers()
        && index.distinct() == rest.size()) {
      return true;
    }
    if (first.nonEmptyCells() < 2 || hasNumber(first) || resemblesData(first, rest)) {
      return false;
    }
    boolean numericIds = RowSample.isNumeric(rest, 0) && RowSample.isNumeric(rest, 1);
    if (hasTextAboveNumbers(first, rest) || hasUsualColumnNames(first, numericIds, sample)) {
      return true;
    }
    if (numericIds || (!sample.isWhitespaceSeparated() && isOutlier(first, rest))) {
      throw new MalformedLineException(
          first.line(),
          "%s and %s may name the columns, or be an edge. Add --header or --no-header."
              .formatted(
                  MalformedLineException.quote(first.cell(0)),
                  MalformedLineException.quote(first.cell(1))));
    }
    return false;
  }

  private static boolean hasUsualColumnNames(Row first, boolean numericIds, RowSample sample) {
    long known = first.cells().stream().limit(2).filter(ColumnNames::isVertexColumn).count();
    if (!numericIds) {
      boolean numbered =
          first.cell(0).matches(".*\\D[01]")
              && ColumnNames.findSimilarNames(first.cells().subList(0, 2)).isPresent()
              && !first.cell(0).equals(first.cell(1));
      return known == 2 || (numbered && sample.rows().size() > 2);
    }
    return known > 0
        || (ColumnNames.findSimilarNames(first.cells()).isPresent()
            && (!sample.isWhitespaceSeparated() || !first.cell(0).equals("a")));
  }

  /** Whether the row has text above a column of numbers or dates, from the third column on. */
  private static boolean hasTextAboveNumbers(Row first, List<Row> rest) {
    for (int column = 2; column < first.cells().size(); column++) {
      List<String> cells = RowSample.column(rest, column);
      long values =
          cells.stream()
              .filter(cell -> WeightParser.isNumber(cell) || TimeParser.isDate(cell))
              .count();
      boolean missing =
          Set.of("", "na", "nan", "null", "none", "inf")
              .contains(ColumnNames.normalize(first.cell(column)));
      if (!missing && !TimeParser.isDate(first.cell(column)) && 2 * values > cells.size()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the first row differs from the rest: it has text above numbers, or it alone shares no
   * name with another row.
   */
  private static boolean isOutlier(Row first, List<Row> rest) {
    if (RowSample.isNumeric(rest, 0) || RowSample.isNumeric(rest, 1)) {
      return first.cells().size() == 2 && rest.size() > 1;
    }
    Multiset<String> names = HashMultiset.create(RowSample.column(rest, 0));
    names.addAll(RowSample.column(rest, 1));
    return rest.size() >= MIN_ROWS_FOR_OUTLIER
        && rest.stream().allMatch(row -> names.count(row.cell(0)) + names.count(row.cell(1)) > 2);
  }

  private static boolean hasNumber(Row row) {
    return row.cells().stream().anyMatch(WeightParser::isNumber);
  }

  /** Whether one of a row's first two cells recurs below, ignoring differences in digits. */
  private static boolean resemblesData(Row row, List<Row> below) {
    Set<String> masked = new HashSet<>(List.of(maskDigits(row.cell(0)), maskDigits(row.cell(1))));
    masked.remove("");
    return below.stream()
        .filter(other -> !other.cells().equals(row.cells()))
        .anyMatch(
            other ->
                masked.contains(maskDigits(other.cell(0)))
                    || masked.contains(maskDigits(other.cell(1))));
  }

  private static String maskDigits(String name) {
    return CharMatcher.inRange('0', '9').collapseFrom(name, '0');
  }
}
