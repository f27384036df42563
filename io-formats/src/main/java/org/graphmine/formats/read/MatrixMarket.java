package org.graphmine.formats.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graphmine.formats.ReadOptions;

/** Works out the {@link Table} of a sparse matrix. Each stored entry is an edge, row to column. */
final class MatrixMarket {
  private MatrixMarket() {}

  /** The first line in lower case, if it is the format's banner. Some files have one % only. */
  static Optional<String> banner(Head head) {
    return head.comments().stream()
        .limit(1)
        .map(line -> line.text().toLowerCase(Locale.ROOT))
        .filter(text -> text.matches("%+ ?matrixmarket.*"))
        .findFirst();
  }

  /** Whether the first line of data gives a square matrix's size. */
  static boolean startsWithSize(Head head) {
    List<String> size = head.first().words();
    return size.size() == 3 && size.get(0).equals(size.get(1)) && Weights.isNumber(size.get(0));
  }

  static Table sniff(Head head, ReadOptions options) throws IOException {
    String banner = banner(head).orElse("coordinate");
    Head.Line size = head.first();
    long line = size.number();
    if (!banner.contains("coordinate")) {
      throw new MalformedLine(
          1, "this is a dense Matrix Market file. Save the matrix in the coordinate form.");
    }
    List<String> counts = size.words();
    if (counts.size() != 3) {
      throw new MalformedLine(
          line,
          "a Matrix Market file gives its numbers of rows, columns and entries here. Add them, or"
              + " name the right --format.");
    }
    long rows = Numbering.vertices(counts.get(0), head.file(), line);
    long columns = Numbering.vertices(counts.get(1), head.file(), line);
    Numbering numbering =
        new Numbering(rows, columns, rows != columns, Numbering.count(counts.get(2), line), line);
    boolean symmetric = banner.matches(".*(symmetric|hermitian).*");
    if (symmetric && numbering.twoSided()) {
      throw new MalformedLine(line, "a symmetric matrix must be square. Correct the header.");
    }
    Sample sample = Sample.of(head, size.next(), Cells.BLANKS, false);
    int width = banner.contains("complex") ? 4 : Sample.usualWidth(sample.rows());
    if (options.weighted() && (width != 3 || banner.contains("skew"))) {
      throw Weights.missing(line);
    }

    List<String> notes = new ArrayList<>(numbering.notes());
    if (width > 2 && !options.weighted()) {
      notes.add("the values of the entries are not used");
    }
    return new Table(
        "Matrix Market",
        symmetric || numbering.twoSided() ? Direction.UNDIRECTED : Direction.DIRECTED,
        notes,
        Table.Rows.of(
            sample,
            new Heading(List.of(), false, line, size.next(), sample.rows(), List.of()),
            false),
        new Columns(width, 0, 1, width > 2 ? 2 : Columns.NONE, Columns.NONE, Columns.NONE),
        new Weights(options.weighted(), false),
        Times.SECONDS,
        numbering,
        -1);
  }
}
