package org.graphmine.formats.read.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.DeclaredCounts;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Detects the {@link TableLayout} of a Matrix Market file. Each entry is an edge from its row to
 * its column.
 */
public final class MatrixMarketDetector {
  private MatrixMarketDetector() {}

  /**
   * The first line in lower case, if it is the format's banner. Some files start it with a single
   * %.
   */
  public static Optional<String> banner(FileHead head) {
    return head.comments().stream()
        .limit(1)
        .map(line -> line.text().toLowerCase(Locale.ROOT))
        .filter(text -> text.matches("%+ ?matrixmarket.*"))
        .findFirst();
  }

  /** Whether the first line of data gives a square matrix's size. */
  public static boolean startsWithSize(FileHead head) {
    List<String> size = head.first().words();
    return size.size() == 3
        && size.get(0).equals(size.get(1))
        && WeightParser.isNumber(size.get(0));
  }

  public static TableLayout detect(FileHead head, ReadOptions options) throws IOException {
    String banner = banner(head).orElse("coordinate");
    FileHead.Line size = head.first();
    long line = size.number();
    if (!banner.contains("coordinate")) {
      throw new MalformedLineException(
          1, "this is a dense Matrix Market file. Save the matrix in the coordinate form.");
    }
    boolean symmetric = banner.matches(".*(symmetric|hermitian).*");
    DeclaredCounts declaredCounts = declaredCounts(head, symmetric, options);
    RowSample sample = RowSample.of(head, size.nextOffset(), RowSplitter.WHITESPACE, false);
    int width = banner.contains("complex") ? 4 : RowSample.commonWidth(sample.rows());
    if (options.weighted() && (width != 3 || banner.contains("skew"))) {
      throw WeightParser.missing(line);
    }

    List<String> notes = new ArrayList<>(declaredCounts.notes());
    if (width > 2 && !options.weighted()) {
      notes.add("the values of the entries are not used");
    }
    return new TableLayout(
        "Matrix Market",
        symmetric || declaredCounts.bipartite()
            ? DeclaredDirection.UNDIRECTED
            : DeclaredDirection.DIRECTED,
        notes,
        TableLayout.RowSyntax.of(
            sample,
            new TableHeader(List.of(), false, line, size.nextOffset(), sample.rows(), List.of()),
            false),
        new ColumnRoles(
            width, 0, 1, width > 2 ? 2 : ColumnRoles.NONE, ColumnRoles.NONE, ColumnRoles.NONE),
        new WeightParser(options.weighted(), false),
        TimeParser.SECONDS,
        declaredCounts,
        TableLayout.IdSyntax.PLAIN,
        -1);
  }

  /** The numbers of rows, columns and entries, from the first line of data. */
  private static DeclaredCounts declaredCounts(
      FileHead head, boolean symmetric, ReadOptions options) {
    long line = head.first().number();
    List<String> counts = head.first().words();
    if (counts.size() != 3) {
      throw new MalformedLineException(
          line,
          "a Matrix Market file gives its numbers of rows, columns and entries here. Add them, or"
              + " name the right --format.");
    }
    long rows = DeclaredCounts.parseVertexCount(counts.get(0), head.file(), line);
    long columns = DeclaredCounts.parseVertexCount(counts.get(1), head.file(), line);
    boolean bipartite = rows != columns || (options.bipartite() && !symmetric);
    DeclaredCounts declaredCounts =
        new DeclaredCounts(
            rows, columns, bipartite, DeclaredCounts.parseCount(counts.get(2), line), line);
    if (symmetric && declaredCounts.bipartite()) {
      throw new MalformedLineException(
          line, "a symmetric matrix must be square. Correct the header.");
    }
    return declaredCounts;
  }
}
