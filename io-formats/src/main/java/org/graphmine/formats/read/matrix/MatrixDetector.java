package org.graphmine.formats.read.matrix;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.table.AmbiguousFormatCheck;
import org.graphmine.formats.read.table.ColumnNames;
import org.graphmine.formats.read.table.RowSample;
import org.graphmine.formats.read.table.RowSample.Row;
import org.graphmine.formats.read.table.SeparatorDetector;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * Recognises a matrix with names, and lays out any matrix. An edge list with row numbers has the
 * same shape, so the names or the cells must show that a table is a matrix.
 */
public final class MatrixDetector {
  private static final int MAX_TITLES = 20;

  /** Fewer columns of numbers may be the ends of edges. */
  private static final int MIN_COLUMNS = 3;

  /** An edge list rarely has this share of zeros, and a matrix mostly does. */
  private static final double MIN_SHARE_OF_ZEROS = 0.25;

  private final FileHead head;
  private final ReadOptions options;
  private final RowSample sample;
  private final Row first;
  private final boolean hasHeader;
  private final List<Row> body;
  private final MatrixShape shape;

  private MatrixDetector(FileHead head, ReadOptions options, RowSample sample) {
    this.head = head;
    this.options = options;
    this.sample = sample;
    int titles = countTitles(sample);
    List<Row> rows = sample.rows().subList(titles, sample.rows().size());
    this.first = rows.get(0);
    this.hasHeader = options.header().orElseGet(() -> startsWithNames(rows));
    this.body = hasHeader ? rows.subList(1, rows.size()) : rows;
    long start = titles == 0 ? 0 : sample.rows().get(titles - 1).nextOffset();
    this.shape = findShape(hasHeader ? first.nextOffset() : start);
  }

  /** The layout of a file, if it is evidently a matrix with names. */
  public static Optional<FileLayout> recognise(FileHead head, ReadOptions options)
      throws IOException {
    if (options.source().isPresent()
        || options.target().isPresent()
        || options.weight().isPresent()
        || options.timed()) {
      return Optional.empty();
    }
    RowSample sample = SeparatorDetector.sample(head, 0, options);
    if (sample.rows().size() < MIN_COLUMNS || sample.all(row -> row.count() < MIN_COLUMNS)) {
      return Optional.empty();
    }
    MatrixDetector detector = new MatrixDetector(head, options, sample);
    return (detector.isEvidentByNames() || detector.isEvident())
        ? Optional.of(detector.layout())
        : Optional.empty();
  }

  /** The layout of a file that the user has called a matrix. */
  public static FileLayout detect(FileHead head, ReadOptions options) throws IOException {
    RowSample sample = SeparatorDetector.sample(head, 0, options);
    if (sample.rows().isEmpty()) {
      throw new MalformedLineException(
          head.first().number(), "there is no row of a matrix here. Leave out --format.");
    }
    return new MatrixDetector(head, options, sample).layout();
  }

  private FileLayout layout() throws IOException {
    if (!areDistinct(shape.columnNames())) {
      throw new MalformedLineException(
          first.line(),
          "the name of a column of the matrix is empty or repeated. Give each column a name of its"
              + " own.");
    }
    return MatrixLayout.of(shape, MatrixScan.of(head.file(), shape, options.weighted()), options);
  }

  private static int countTitles(RowSample sample) {
    List<Row> rows = sample.rows();
    int titles = 0;
    while (titles < Math.min(MAX_TITLES, rows.size() - 2)
        && rows.get(titles).cells().size() == 1
        && !MatrixCells.isValue(rows.get(titles).cell(0))) {
      titles++;
    }
    return titles;
  }

  private boolean startsWithNames(List<Row> rows) {
    if (rows.size() == 1) {
      return false;
    }
    List<String> cells = first.cells();
    boolean numberedByPandas = rows.size() == cells.size() + 1 && countsFromZero(cells);
    return numberedByPandas
        || first.count() == rows.get(1).count() - 1
        || !cells.stream().skip(1).allMatch(MatrixCells::isValue)
        || (first.cell(0).isEmpty()
            && cells.size() > 2
            && areDistinct(cells.subList(1, cells.size())))
        || (!MatrixCells.isValue(first.cell(0))
            && RowSample.column(rows, 0).stream().skip(1).allMatch(WeightParser::isNumber));
  }

  private static boolean countsFromZero(List<String> cells) {
    return cells.size() >= MIN_COLUMNS
        && IntStream.range(0, cells.size())
            .allMatch(at -> cells.get(at).equals(Integer.toString(at)));
  }

  private MatrixShape findShape(long bodyStart) {
    boolean withoutCorner =
        hasHeader && !body.isEmpty() && body.get(0).count() == first.count() + 1;
    List<String> firstCells = body.stream().map(row -> row.cell(0)).toList();
    boolean rowNames =
        withoutCorner
            || !firstCells.stream().allMatch(MatrixCells::isValue)
            || (hasHeader && (first.cell(0).isEmpty() || namesRowsAsColumns(firstCells)));
    int corner = rowNames && !withoutCorner ? 1 : 0;
    List<String> names = hasHeader ? first.cells().stream().skip(corner).toList() : List.of();
    List<String> values =
        body.stream()
            .flatMap(row -> row.cells().stream().skip(rowNames ? 1 : 0))
            .filter(cell -> cell.length() > 1)
            .toList();
    return new MatrixShape(
        sample.dialect(),
        names,
        rowNames,
        hasHeader ? names.size() : first.count() - corner,
        bodyStart,
        new MatrixCells(WeightParser.of(true, values, sample.separator())));
  }

  private boolean namesRowsAsColumns(List<String> firstCells) {
    return areDistinct(firstCells)
        && Set.copyOf(first.cells().subList(1, first.cells().size())).containsAll(firstCells);
  }

  private static boolean areDistinct(List<String> names) {
    return !names.contains("") && Set.copyOf(names).size() == names.size();
  }

  /**
   * Whether the corner is empty and each row has the name of a column. The cells are not looked at,
   * so that a bad one is reported as such.
   */
  private boolean isEvidentByNames() {
    return hasHeader
        && first.cell(0).isEmpty()
        && body.size() >= MIN_COLUMNS
        && rowNames().stream().noneMatch(MatrixCells::isValue)
        && namesRowsAsColumns(rowNames());
  }

  private boolean isEvident() {
    if (!(hasHeader || shape.rowNames()) || !hasCellsOfAMatrix()) {
      return false;
    }
    boolean maySquare =
        head.isWholeFile() ? body.size() == shape.columns() : body.size() <= shape.columns();
    if (hasHeader && shape.rowNames()) {
      return (maySquare && hasMatchingNames()) || isIncidenceMatrix();
    }
    return maySquare
        && shape.columns() >= MIN_COLUMNS
        && !ColumnNames.namesEndpoints(shape.columnNames(), options)
        && hasValuesOfAnAdjacencyMatrix();
  }

  private boolean hasValuesOfAnAdjacencyMatrix() {
    return hasZeroDiagonal()
        || cells().allMatch(MatrixCells::isZeroOrOne)
        || AmbiguousFormatCheck.isSimilarityMatrix(body, shape.cellOf(0));
  }

  private boolean hasCellsOfAMatrix() {
    return shape.columns() >= 2
        && body.size() >= 2
        && body.stream().allMatch(row -> row.count() >= shape.cellOf(shape.columns()))
        && cells().allMatch(MatrixCells::isValue)
        && (!shape.rowNames() || areDistinct(rowNames()) || hasMatchingNames());
  }

  /**
   * Numbers above numbers may match by chance, as below a line of counts; and R calls the columns
   * of an edge list V1, V2 too.
   */
  private boolean hasMatchingNames() {
    List<String> rows = rowNames();
    List<String> columns = shape.columnNames();
    if (rows.size() > columns.size()) {
      return false;
    }
    if (Set.copyOf(columns).containsAll(rows)) {
      return !WeightParser.isNumber(first.cell(0))
          || (rows.size() >= MIN_COLUMNS && rows.equals(columns.subList(0, rows.size())));
    }
    return IntStream.range(0, rows.size())
            .allMatch(at -> MatrixScan.isNameFromR(columns.get(at), rows.get(at), at))
        && (columns.size() > MIN_COLUMNS + 1
            || hasZeroDiagonal()
            || cells().allMatch(MatrixCells::isZeroOrOne));
  }

  /** Throws if the table may as well be an edge list. */
  private boolean isIncidenceMatrix() {
    if (WeightParser.isNumber(first.cell(0))
        || ColumnNames.namesEndpoints(first.cells(), options)
        || !areDistinct(shape.columnNames())) {
      return false;
    }
    boolean emptyCorner = first.cell(0).isEmpty() || first.count() < body.get(0).count();
    boolean rowsAreWords = rowNames().stream().noneMatch(WeightParser::isNumber);
    boolean onlyZerosAndOnes = cells().allMatch(MatrixCells::isZeroOrOne);
    if (shape.columns() < MIN_COLUMNS) {
      return emptyCorner && rowsAreWords && onlyZerosAndOnes;
    }
    if (onlyZerosAndOnes || (emptyCorner && rowsAreWords)) {
      return true;
    }
    if (hasNumberedColumns() || (isSparse(0) && isSparse(1))) {
      throw new MalformedLineException(
          first.line(),
          "%s may name the columns of a matrix, or of an edge list. Add --format matrix, or name the ends with --source and --target."
              .formatted(MalformedLineException.quote(String.join(", ", first.cells()))));
    }
    return false;
  }

  /** Whether the names are such as site1, site2, site3; but not R's or pandas' for any table. */
  private boolean hasNumberedColumns() {
    Set<String> stems =
        shape.columnNames().stream()
            .map(CharMatcher.inRange('0', '9')::trimTrailingFrom)
            .collect(Collectors.toSet());
    return stems.size() == 1 && Collections.disjoint(stems, Set.of("", "V", "X", "_c"));
  }

  private boolean isSparse(int column) {
    return body.stream().filter(row -> MatrixCells.isZero(row.cell(shape.cellOf(column)))).count()
        >= MIN_SHARE_OF_ZEROS * body.size();
  }

  private boolean hasZeroDiagonal() {
    return IntStream.range(0, body.size())
        .allMatch(at -> MatrixCells.isZero(body.get(at).cell(shape.cellOf(at))));
  }

  private List<String> rowNames() {
    return body.stream().map(row -> row.cell(0)).toList();
  }

  private Stream<String> cells() {
    return body.stream().flatMap(row -> row.cells().stream().skip(shape.cellOf(0)));
  }
}
