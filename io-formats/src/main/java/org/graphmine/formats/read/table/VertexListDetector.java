package org.graphmine.formats.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.DeclaredCounts;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.table.RowSample.Row;
import org.graphmine.formats.read.table.TableLayout.IdSyntax;
import org.graphmine.formats.read.text.FileHead;
import org.jspecify.annotations.Nullable;

/** Detects the {@link TableLayout} of a file that lists one vertex on each line. */
public final class VertexListDetector {
  public static final String FORMAT = "vertex list";

  private static final List<String> ID_NAMES =
      List.of("id", "vertex", "node", "vertexid", "nodeid", "name");

  private VertexListDetector() {}

  /**
   * Detects the layout.
   *
   * @param edges the layout of the graph's first file of edges, which gives the separator and the
   *     sides
   */
  public static TableLayout detect(
      FileHead fileHead, @Nullable FileLayout edges, ReadOptions options) throws IOException {
    FileHead head = fileHead.withComments(options.comments());
    boolean bipartite = edges != null && edges.declaredCounts().bipartite();
    List<String> sides = bipartite ? endpointNames(edges) : List.of();
    RowSample sample =
        sample(
            head,
            edges instanceof TableLayout table ? table.separator() : RowSplitter.WHITESPACE,
            sides);
    List<Row> rows = sample.rows();
    int namedColumn =
        rows.isEmpty() || !options.header().orElse(true)
            ? ColumnRoles.NONE
            : idColumn(rows.get(0), sides);
    boolean hasHeader = namedColumn != ColumnRoles.NONE || hasUnknownHeader(head, rows, options);
    TableHeader header = hasHeader ? firstRowAsHeader(rows) : TableHeader.none(rows, 0, List.of());
    int width =
        hasHeader
            ? header.names().size()
            : rows.stream().findFirst().map(row -> row.cells().size()).orElse(1);
    List<String> notes =
        new ArrayList<>(
            List.of(
                "vertices were also read from "
                    + head.file().label()
                    + (hasHeader ? ", below its header" : "")));
    ColumnRoles columns =
        new ColumnRoles(
            width,
            Math.max(namedColumn, 0),
            ColumnRoles.NONE,
            ColumnRoles.NONE,
            ColumnRoles.NONE,
            ColumnRoles.NONE);
    boolean ragged = width > 1 && RowSample.isNumeric(header.body(), 0);
    return new TableLayout(
        FORMAT,
        DeclaredDirection.UNDECLARED,
        notes,
        TableLayout.RowSyntax.of(sample, header, ragged),
        columns,
        WeightParser.UNUSED,
        TimeParser.SECONDS,
        bipartite ? DeclaredCounts.TWO_SIDES : DeclaredCounts.NONE,
        bipartite
            ? sideSyntax(hasHeader ? rows.get(0).cell(columns.source()) : "", sides)
            : IdSyntax.PLAIN,
        -1);
  }

  private static List<String> endpointNames(@Nullable FileLayout edges) {
    return edges instanceof TableLayout table
        ? List.of(
            table.columnName(table.columns().source()), table.columnName(table.columns().target()))
        : List.of();
  }

  /** Whether there is a header even though it names no column as the ids. */
  private static boolean hasUnknownHeader(FileHead head, List<Row> rows, ReadOptions options) {
    return head.file().hasSchema() || hasNameAboveNumbers(rows, options);
  }

  private static boolean hasNameAboveNumbers(List<Row> rows, ReadOptions options) {
    return options.header().isEmpty()
        && rows.size() > 1
        && !WeightParser.isNumber(rows.get(0).cell(0))
        && RowSample.isNumeric(rows.subList(1, rows.size()), 0)
        && ColumnNames.isVertexColumn(rows.get(0).cell(0));
  }

  private static TableHeader firstRowAsHeader(List<Row> rows) {
    Row first = rows.get(0);
    return new TableHeader(
        first.cells(),
        true,
        first.line(),
        first.nextOffset(),
        rows.subList(1, rows.size()),
        List.of());
  }

  /** The side of all vertices, if their column is named like that of the sources or the targets. */
  private static IdSyntax sideSyntax(String name, List<String> sides) {
    List<String> matching = sides.stream().filter(side -> namesSameKind(name, side)).toList();
    if (matching.size() != 1) {
      return IdSyntax.SIDE_PREFIX;
    }
    return sides.indexOf(matching.get(0)) == 0 ? IdSyntax.PLAIN : IdSyntax.TARGET_SIDE;
  }

  private static boolean namesSameKind(String name, String side) {
    return (VertexKinds.isNeo4jId(name) && VertexKinds.isNeo4jId(side))
        ? VertexKinds.idSpace(name).equals(VertexKinds.idSpace(side))
        : !name.isEmpty() && ColumnNames.normalize(name).equals(ColumnNames.normalize(side));
  }

  private static RowSample sample(FileHead head, char edgeSeparator, List<String> sides)
      throws IOException {
    if (head.file().hasSchema()) {
      return RowSample.of(head, 0, ',', true);
    }
    for (char separator : RowSplitter.COMMON_SEPARATORS) {
      RowSample sample = RowSample.of(head, 0, separator, true);
      if (!sample.rows().isEmpty()
          && sample.rows().get(0).count() > 1
          && (separator == '\t'
              || idColumn(sample.rows().get(0), sides) != ColumnRoles.NONE
              || RowSample.isNumeric(sample.rows(), 0))) {
        return sample;
      }
    }
    RowSample words = RowSample.of(head, 0, RowSplitter.WHITESPACE, false);
    return RowSample.isNumeric(words.rows(), 0) && edgeSeparator == RowSplitter.WHITESPACE
        ? words
        : RowSample.of(
            head, 0, edgeSeparator == RowSplitter.WHITESPACE ? '\t' : edgeSeparator, true);
  }

  private static int idColumn(Row row, List<String> sides) {
    return Stream.of(
            row.cells().stream().filter(VertexKinds::isNeo4jId), sides.stream(), ID_NAMES.stream())
        .flatMap(Function.identity())
        .filter(name -> !name.isEmpty())
        .map(name -> ColumnNames.find(row.cells(), name))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(ColumnRoles.NONE);
  }
}
