package org.graphmine.formats.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.Sample.Row;

/** Works out the {@link Table} of a file that names one vertex on each line. */
final class VertexList {
  static final String FORMAT = "vertex list";

  private static final List<String> ID_NAMES =
      List.of("id", "vertex", "node", "vertexid", "nodeid", "name");

  private VertexList() {}

  /** Takes the separator of the edges: whatever does not separate them may be part of a name. */
  static Table sniff(Head head, char edgeSeparator, ReadOptions options) throws IOException {
    Sample sample = sample(head, edgeSeparator);
    List<Row> rows = sample.rows();
    int named =
        rows.isEmpty() || !options.header().orElse(true) ? Columns.NONE : idColumn(rows.get(0));
    boolean header = named != Columns.NONE;
    if (!header
        && options.header().isEmpty()
        && rows.size() > 1
        && !Weights.isNumber(rows.get(0).cell(0))
        && Sample.isNumeric(rows.subList(1, rows.size()), 0)
        && ColumnNames.isAboutVertices(rows.get(0).cell(0))) {
      header = true;
    }
    Heading heading = Heading.none(rows, 0, List.of());
    if (header) {
      heading =
          new Heading(
              rows.get(0).cells(),
              true,
              rows.get(0).line(),
              rows.get(0).next(),
              rows.subList(1, rows.size()),
              List.of());
    }
    int width =
        header
            ? heading.names().size()
            : rows.stream().findFirst().map(row -> row.cells().size()).orElse(1);
    List<String> notes =
        new ArrayList<>(
            List.of(
                "vertices are also from "
                    + head.file().label()
                    + (header ? ", below its header" : "")));
    Columns columns =
        new Columns(
            width, Math.max(named, 0), Columns.NONE, Columns.NONE, Columns.NONE, Columns.NONE);
    boolean ragged = width > 1 && Sample.isNumeric(heading.body(), 0);
    return new Table(
        FORMAT,
        Direction.UNSTATED,
        notes,
        Table.Rows.of(sample, heading, ragged),
        columns,
        Weights.UNUSED,
        Times.SECONDS,
        Numbering.NONE,
        -1);
  }

  private static Sample sample(Head head, char edgeSeparator) throws IOException {
    for (char separator : Separators.CANDIDATES) {
      Sample sample = Sample.of(head, 0, separator, true);
      if (!sample.rows().isEmpty()
          && sample.rows().get(0).count() > 1
          && (separator == '\t'
              || idColumn(sample.rows().get(0)) != Columns.NONE
              || Sample.isNumeric(sample.rows(), 0))) {
        return sample;
      }
    }
    Sample words = Sample.of(head, 0, Cells.BLANKS, false);
    return Sample.isNumeric(words.rows(), 0) && edgeSeparator == Cells.BLANKS
        ? words
        : Sample.of(head, 0, edgeSeparator == Cells.BLANKS ? '\t' : edgeSeparator, true);
  }

  private static int idColumn(Row row) {
    return ID_NAMES.stream()
        .map(name -> ColumnNames.find(row.cells(), name))
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(Columns.NONE);
  }
}
