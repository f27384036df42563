package org.graphmine.formats.read.table;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.DeclaredCounts;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.MalformedLineException;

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
    return new TableDetector(head, options).layout(earlierNames);
  }

  private TableLayout layout(List<String> earlierNames) {
    TableHeader header = detectHeader(earlierNames);
    boolean guessed =
        header.names().isEmpty()
            && !konect
            && options.format().isEmpty()
            && options.source().isEmpty();
    if (guessed) {
      AmbiguousFormatCheck.checkUnambiguous(head, header.body());
    }
    ColumnRoles columns =
        header.body().isEmpty() && head.isWholeFile()
            ? new ColumnRoles(2, 0, 1, ColumnRoles.NONE, ColumnRoles.NONE, ColumnRoles.NONE)
            : ColumnRoles.of(header, options);
    DeclaredCounts declaredCounts = konect ? konectCounts() : DeclaredCounts.NONE;
    WeightParser weights =
        WeightParser.of(
            options.weighted(),
            RowSample.column(header.body(), columns.weight()),
            sample.separator());
    TimeParser times = TimeParser.of(RowSample.column(header.body(), columns.time()));
    List<String> notes = new ArrayList<>(header.notes());
    notes.addAll(columnNotes(header, columns, weights));
    notes.addAll(times.notes());
    notes.addAll(declaredCounts.notes());
    boolean ragged = konect || options.format().orElse(null) == Format.EDGE_LIST;
    return new TableLayout(
        format(header),
        declaredCounts.bipartite() ? DeclaredDirection.UNDIRECTED : direction(header, columns),
        notes,
        TableLayout.RowSyntax.of(sample, header, ragged),
        columns,
        weights,
        times,
        declaredCounts,
        guessed && options.header().isEmpty()
            ? AmbiguousFormatCheck.suspectedEdgeCount(header.body())
            : -1);
  }

  private TableHeader detectHeader(List<String> earlierNames) {
    TableHeader header =
        konect
            ? TableHeader.none(sample.rows(), 0, List.of())
            : TableHeader.of(head, sample, options);
    boolean continues =
        header.names().isEmpty() && earlierNames.size() == RowSample.commonWidth(header.body());
    return continues ? header.withNames(earlierNames) : header;
  }

  private String format(TableHeader header) {
    String suffix = header.isRow() ? " with a header" : "";
    if (konect) {
      return "KONECT";
    }
    return switch (sample.separator()) {
      case RowSplitter.WHITESPACE -> "edge list" + suffix;
      case '\t' -> header.isRow() ? "TSV" + suffix : "edge list";
      case ',' -> "CSV" + suffix;
      default -> "CSV" + suffix + ", separated by '" + sample.separator() + "'";
    };
  }

  private List<String> columnNotes(TableHeader header, ColumnRoles columns, WeightParser weights) {
    List<String> names = header.names();
    IntFunction<String> name =
        column ->
            column < names.size() && !names.get(column).isEmpty()
                ? MalformedLineException.quote(names.get(column))
                : Integer.toString(column + 1);
    List<String> notes = new ArrayList<>();
    if (header.isRow() || columns.source() != 0 || columns.target() != 1) {
      notes.add(
          "edges go from column %s to column %s"
              .formatted(name.apply(columns.source()), name.apply(columns.target())));
    }
    List<Integer> used =
        new ArrayList<>(
            List.of(columns.source(), columns.target(), columns.time(), columns.type()));
    if (weights.used() && columns.weight() != ColumnRoles.NONE) {
      used.add(columns.weight());
      notes.add(
          "weights are from column "
              + name.apply(columns.weight())
              + (weights.decimalComma() ? ", with decimal commas" : ""));
    }
    if (columns.time() != ColumnRoles.NONE) {
      notes.add("times are from column " + name.apply(columns.time()));
    }
    List<String> unused =
        IntStream.range(0, columns.width())
            .filter(column -> !used.contains(column))
            .mapToObj(name)
            .toList();
    if (!unused.isEmpty()) {
      notes.add("columns not used: " + Ascii.truncate(String.join(", ", unused), 200, "..."));
    }
    return notes;
  }

  private DeclaredDirection direction(TableHeader header, ColumnRoles columns) {
    if (columns.type() == ColumnRoles.NONE) {
      return DeclaredDirection.declaredIn(head);
    }
    boolean arcs =
        RowSample.column(header.body(), columns.type()).stream()
            .anyMatch("directed"::equalsIgnoreCase);
    return arcs ? DeclaredDirection.DIRECTED : DeclaredDirection.UNDIRECTED;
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
