package org.graphmine.formats.read.table;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.DeclaredCounts;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.RowDialect;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.table.ColumnNames.Endpoints;
import org.graphmine.formats.read.table.RowSample.Row;
import org.graphmine.formats.read.table.TableLayout.IdSyntax;
import org.graphmine.formats.read.text.FileHead;

/** Detects the {@link TableLayout} of an edge list or a CSV file. */
public final class TableDetector {
  private static final Pattern KONECT =
      Pattern.compile(
          "%\\s*(a?sym|(un)?directed|(bip|bipartite))(\\s+\\w+)*", Pattern.CASE_INSENSITIVE);
  private static final Pattern KONECT_COUNTS =
      Pattern.compile("%\\s*(\\d+)(?:\\s+(\\d+)\\s+(\\d+))?");

  private final FileHead head;
  private final ReadOptions options;
  private final RowSample sample;
  private final boolean konect;

  private TableDetector(FileHead head, ReadOptions options) throws IOException {
    this.head = head;
    this.options = options;
    this.sample = SeparatorDetector.sample(head, 0, options);
    this.konect =
        !head.comments().isEmpty()
            && head.comments().get(0).text().length() < 200
            && KONECT.matcher(head.comments().get(0).text()).matches();
  }

  /**
   * Detects the layout.
   *
   * @param earlierNames the column names of an earlier part of the same input, since only the first
   *     part of a divided file has the header
   */
  public static TableLayout detect(FileHead head, ReadOptions options, List<String> earlierNames)
      throws IOException {
    return new TableDetector(head.withComments(options.comments()), options).layout(earlierNames);
  }

  /**
   * Whether the options leave open what the rows are. Parquet and xlsx only say how they are
   * stored.
   */
  static boolean guessesFormat(ReadOptions options) {
    return options
        .format()
        .map(format -> format == Format.PARQUET || format == Format.XLSX)
        .orElse(true);
  }

  private TableLayout layout(List<String> earlierNames) {
    TableHeader header = detectHeader(earlierNames);
    TableColumns table = new TableColumns(header);
    List<String> notes = new ArrayList<>(header.notes());
    boolean guessed = !konect && guessesFormat(options) && options.source().isEmpty();
    boolean mayHaveHeader = header.names().isEmpty() && !konect && options.header().isEmpty();
    if (mayHaveHeader) {
      notes.addAll(checkFirstRow(header.body(), guessed));
      notes.addAll(commentLikeRow(table));
    }
    if (guessed) {
      checkIsEdgeTable(header, table);
    }
    ColumnRoles columns = columnRoles(table, header, notes);
    DeclaredCounts declaredCounts = konect ? konectCounts() : sides(table, columns);
    WeightParser weights =
        WeightParser.of(
            options.weighted(),
            RowSample.column(header.body(), columns.weight()),
            sample.separator());
    TimeParser times = timeParser(table, columns.time());
    notes.addAll(columnNotes(table, header.isRow(), columns, weights));
    notes.addAll(times.notes());
    notes.addAll(declaredCounts.notes());
    if (!declaredCounts.bipartite()) {
      VertexKinds.note(table, columns, head.isWholeFile() && earlierNames.isEmpty())
          .ifPresent(notes::add);
    }
    boolean ragged = konect || options.format().orElse(null) == Format.EDGE_LIST;
    return new TableLayout(
        format(header),
        declaredCounts.bipartite() ? DeclaredDirection.UNDIRECTED : direction(table, columns),
        notes,
        TableLayout.RowSyntax.of(sample, header, ragged),
        columns,
        weights,
        times,
        declaredCounts,
        idSyntax(header.body(), columns),
        guessed && mayHaveHeader ? NumericFirstRow.suspectedEdgeCount(head, header.body()) : -1);
  }

  /** Throws if the rows may as well be those of another format. */
  private void checkIsEdgeTable(TableHeader header, TableColumns table) {
    if (header.names().isEmpty()) {
      AmbiguousFormatCheck.checkUnambiguous(head, header.body());
    } else if (table.isPositional()) {
      AmbiguousFormatCheck.checkShape(head, header.body());
    }
  }

  private ColumnRoles columnRoles(TableColumns table, TableHeader header, List<String> notes) {
    if (header.body().isEmpty() && head.isWholeFile()) {
      // A part without rows needs no weights or times, and its ends matter only for its sides.
      Endpoints ends = ColumnNames.findEndpointWords(table.names()).orElse(new Endpoints(0, 1));
      return new ColumnRoles(
          table.width(),
          ends.source(),
          ends.target(),
          ColumnRoles.NONE,
          ColumnRoles.NONE,
          ColumnRoles.NONE);
    }
    return ColumnRoles.of(
        table, konect ? options.copy().format(Format.EDGE_LIST) : options, notes::add);
  }

  /** Notes on a first row of numbers that may be no edge. Throws if that is likely. */
  private List<String> checkFirstRow(List<Row> rows, boolean guessed) {
    if (NumericFirstRow.countRows(rows) > 0) {
      if (guessed && !options.skipBadLines()) {
        throw NumericFirstRow.unexpectedCounts(rows.get(0));
      }
      return List.of(
          "if line %d counts the vertices or edges, add --header to skip it"
              .formatted(rows.get(0).line()));
    }
    return sample.isWhitespaceSeparated() || options.format().orElse(null) == Format.EDGE_LIST
        ? List.of()
        : NumericFirstRow.checkColumnNumbers(rows);
  }

  /** A note, if a comment above rows of names has their shape, as an edge from a hashtag would. */
  private List<String> commentLikeRow(TableColumns table) {
    if (table.values(0).isNumeric()) {
      return List.of();
    }
    Splitter cells =
        sample.isWhitespaceSeparated()
            ? Splitter.on(CharMatcher.whitespace()).omitEmptyStrings()
            : Splitter.on(sample.dialect().separatorText());
    return head.comments().stream()
        .filter(
            line -> line.text().length() > 1 && Character.isLetterOrDigit(line.text().charAt(1)))
        .filter(line -> cells.splitToList(line.text()).size() == table.width())
        .limit(1)
        .map(
            line ->
                "line %d was skipped as a comment; if it is an edge, add --no-comments"
                    .formatted(line.number()))
        .toList();
  }

  private DeclaredCounts sides(TableColumns table, ColumnRoles columns) {
    return options.bipartite()
            || VertexKinds.haveDifferentIdSpaces(
                table.name(columns.source()), table.name(columns.target()))
        ? DeclaredCounts.TWO_SIDES
        : DeclaredCounts.NONE;
  }

  private static TimeParser timeParser(TableColumns table, int column) {
    if (column == ColumnRoles.NONE) {
      return TimeParser.SECONDS;
    }
    List<String> times = table.values(column).cells();
    return ColumnNames.isDate(table.name(column))
        ? TimeParser.ofDates(times)
        : TimeParser.of(times);
  }

  private IdSyntax idSyntax(List<Row> body, ColumnRoles columns) {
    return quotesNames(body, columns) ? IdSyntax.BARE_NA_IS_MISSING : IdSyntax.PLAIN;
  }

  /** Whether the file uses quotes, and has them around every id but numbers and NA, as R does. */
  private boolean quotesNames(List<Row> body, ColumnRoles columns) {
    for (Row row : body) {
      for (int column : new int[] {columns.source(), columns.target()}) {
        String id = row.cell(column);
        if (!row.quotedCells().get(column) && !id.equals("NA") && !WeightParser.isNumber(id)) {
          return false;
        }
      }
    }
    return !sample.all(row -> row.quotedCells().isEmpty());
  }

  private TableHeader detectHeader(List<String> earlierNames) {
    TableHeader header =
        konect
            ? TableHeader.none(sample.rows(), 0, List.of())
            : TableHeader.of(head, sample, options);
    int width = RowSample.commonWidth(header.body());
    boolean continues =
        header.names().isEmpty()
            && earlierNames.size() >= width
            && earlierNames.stream().skip(width).allMatch(String::isEmpty);
    return continues ? header.withNames(earlierNames) : header;
  }

  private String format(TableHeader header) {
    String suffix = header.isRow() ? " with a header" : "";
    if (konect) {
      return "KONECT";
    }
    if (sample.dialect().form() == RowDialect.Form.TUPLE) {
      return "edge list in brackets" + suffix;
    }
    return switch (sample.separator()) {
      case RowSplitter.WHITESPACE -> "edge list" + suffix;
      case '\t' -> header.isRow() ? "TSV" + suffix : "edge list";
      case ',' -> "CSV" + suffix;
      default -> "CSV" + suffix + ", separated by '" + sample.dialect().separatorText() + "'";
    };
  }

  private static List<String> columnNotes(
      TableColumns table, boolean hasHeaderRow, ColumnRoles columns, WeightParser weights) {
    List<String> notes = new ArrayList<>();
    if (hasHeaderRow || columns.source() != 0 || columns.target() != 1) {
      notes.add(
          "edges go from column %s to column %s"
              .formatted(table.label(columns.source()), table.label(columns.target())));
    }
    List<Integer> used =
        new ArrayList<>(
            List.of(columns.source(), columns.target(), columns.time(), columns.type()));
    if (weights.used() && columns.weight() != ColumnRoles.NONE) {
      used.add(columns.weight());
      notes.add(
          "weights are from column "
              + table.label(columns.weight())
              + (weights.decimalComma() ? ", with decimal commas" : ""));
    }
    if (columns.time() != ColumnRoles.NONE) {
      notes.add("times are from column " + table.label(columns.time()));
    }
    List<String> unused =
        IntStream.range(0, columns.width())
            .filter(column -> !used.contains(column) && !table.isEmpty(column))
            .mapToObj(table::label)
            .toList();
    if (!unused.isEmpty()) {
      notes.add("columns not used: " + Ascii.truncate(String.join(", ", unused), 200, "..."));
    }
    return notes;
  }

  private DeclaredDirection direction(TableColumns table, ColumnRoles columns) {
    DeclaredDirection typed =
        columns.type() == ColumnRoles.NONE
            ? DeclaredDirection.UNDECLARED
            : EdgeTypes.directionOf(table.values(columns.type()));
    return typed == DeclaredDirection.UNDECLARED ? DeclaredDirection.declaredIn(head) : typed;
  }

  /** KONECT's second line may count the edges, and the vertices of each side. */
  private DeclaredCounts konectCounts() {
    List<FileHead.Line> comments = head.comments();
    Matcher kind = KONECT.matcher(comments.get(0).text());
    boolean bipartite = kind.matches() && kind.group(3) != null;
    Matcher counts = KONECT_COUNTS.matcher(comments.size() > 1 ? comments.get(1).text() : "");
    if (!counts.matches()) {
      return new DeclaredCounts(-1, -1, bipartite, -1, 0);
    }
    long line = comments.get(1).number();
    long left =
        counts.group(2) == null
            ? -1
            : DeclaredCounts.parseVertexCount(counts.group(2), head.file(), line);
    long right =
        counts.group(3) == null
            ? -1
            : DeclaredCounts.parseVertexCount(counts.group(3), head.file(), line);
    long all = Math.max(left, right);
    return new DeclaredCounts(
        bipartite ? left : all,
        bipartite ? right : all,
        bipartite,
        DeclaredCounts.parseCount(counts.group(1), line),
        line);
  }
}
