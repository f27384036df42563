package org.graphmine.formats.read;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graphmine.formats.Format;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.read.linebased.AdjacencyListLayout;
import org.graphmine.formats.read.linebased.DimacsLayout;
import org.graphmine.formats.read.linebased.GiraphJsonLayout;
import org.graphmine.formats.read.linebased.MetisLayout;
import org.graphmine.formats.read.matrix.MatrixDetector;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.table.MatrixMarketDetector;
import org.graphmine.formats.read.table.TableDetector;
import org.graphmine.formats.read.table.TableLayout;
import org.graphmine.formats.read.table.VertexListDetector;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;
import org.graphmine.formats.read.wholefile.WholeFileDetector;
import org.graphmine.formats.read.wholefile.WholeFileLayout;
import org.jspecify.annotations.Nullable;

/** Detects a file's format, by its content first and its name second, and then its layout. */
final class FormatDetector {
  /** The formats in which edges have named attributes, which the options can choose from. */
  private static final Set<Format> WITH_ATTRIBUTES =
      EnumSet.of(Format.GML, Format.GRAPHML, Format.GEXF, Format.DOT, Format.NODE_LINK);

  private FormatDetector() {}

  /**
   * The layout of a file of edges.
   *
   * @param earlier the layout of an earlier part with a header, if the file is one of several in a
   *     folder or archive
   */
  static FileLayout edgeLayout(FileHead head, ReadOptions options, @Nullable FileLayout earlier)
      throws IOException {
    Format format = options.format().isPresent() ? options.format().get() : formatOf(head, options);
    checkOptionsFitFormat(format, head, options);
    return switch (format) {
      case EDGE_LIST, CSV, TSV, PARQUET, XLSX -> tableLayout(head, options, earlier);
      case MATRIX -> MatrixDetector.detect(head, options);
      case ADJACENCY -> AdjacencyListLayout.detect(head, options);
      case METIS -> MetisLayout.detect(head, options);
      case MATRIX_MARKET -> MatrixMarketDetector.detect(head, options);
      case DIMACS -> DimacsLayout.detect(head, options);
      case GIRAPH_JSON -> new GiraphJsonLayout(new WeightParser(options.weighted(), false));
      case PAJEK, GML, GRAPHML, GEXF, DOT, NODE_LINK, SIF ->
          WholeFileLayout.detect(format, head.file(), options);
    };
  }

  private static FileLayout tableLayout(
      FileHead head, ReadOptions options, @Nullable FileLayout earlier) throws IOException {
    if (earlier == null && options.format().orElse(null) != Format.EDGE_LIST) {
      Optional<FileLayout> matrix = MatrixDetector.recognise(head, options);
      if (matrix.isPresent()) {
        return matrix.get();
      }
    }
    return TableDetector.detect(
        head, options, earlier instanceof TableLayout table ? table.columnNames() : List.of());
  }

  /** The layout of a file that lists vertices, given that of the graph's first file of edges. */
  static FileLayout detectVertexLayout(
      TextFile file, ReadOptions options, @Nullable FileLayout edges) {
    return detectFromHead(file, head -> VertexListDetector.detect(head, edges, options));
  }

  /** Finds a layout in the first lines of a file. */
  interface HeadDetector {
    FileLayout detect(FileHead head) throws IOException;
  }

  static FileLayout detectFromHead(TextFile file, HeadDetector detector) {
    try {
      return detector.detect(FileHead.of(file));
    } catch (MalformedLineException e) {
      throw e.toBadInput(file, 1);
    } catch (IOException e) {
      throw file.unreadable(e, 1);
    }
  }

  private static Format formatOf(FileHead head, ReadOptions options) throws IOException {
    String name = head.file().name();
    if (MatrixMarketDetector.banner(head).isPresent()
        || (name.endsWith(".mtx") && MatrixMarketDetector.startsWithSize(head))) {
      return Format.MATRIX_MARKET;
    }
    if (!head.data().isEmpty() && !Character.isDigit(head.first().text().charAt(0))) {
      Optional<Format> recognised = formatFromFirstLine(head);
      if (recognised.isPresent()) {
        return recognised.get();
      }
    }
    if (name.endsWith(".adj") || name.endsWith(".adjlist")) {
      UnsupportedFormatCheck.checkNotMultiline(head);
      return Format.ADJACENCY;
    }
    if (WholeFileDetector.isSif(head, options)) {
      return Format.SIF;
    }
    UnsupportedFormatCheck.checkLines(head);
    return MetisLayout.matches(head, name.endsWith(".graph") || name.endsWith(".metis"))
        ? Format.METIS
        : Format.EDGE_LIST;
  }

  /** Detects the formats that start with a keyword or a special character. */
  private static Optional<Format> formatFromFirstLine(FileHead head) throws IOException {
    Optional<Format> wholeFile = WholeFileDetector.byContent(head);
    if (wholeFile.isPresent()) {
      return wholeFile;
    }
    if (GiraphJsonLayout.matches(head)) {
      return Optional.of(Format.GIRAPH_JSON);
    }
    UnsupportedFormatCheck.checkFirstWords(head);
    return DimacsLayout.matches(head) ? Optional.of(Format.DIMACS) : Optional.empty();
  }

  private static void checkOptionsFitFormat(Format format, FileHead head, ReadOptions options) {
    if (format == Format.EDGE_LIST
        || format == Format.CSV
        || format == Format.TSV
        || format == Format.PARQUET
        || format == Format.XLSX
        || head.data().isEmpty()) {
      return;
    }
    long line = head.first().number();
    boolean hasAttributes = WITH_ATTRIBUTES.contains(format);
    if (options.source().isPresent()
        || options.target().isPresent()
        || (options.weight().isPresent() && !hasAttributes)) {
      throw new MalformedLineException(
          line,
          "the format '%s' has no columns to choose. Leave out --source, --target and --weight."
              .formatted(format));
    }
    checkFormatHasValues(format, options, line);
  }

  private static void checkFormatHasValues(Format format, ReadOptions options, long line) {
    if (options.timed() && !WITH_ATTRIBUTES.contains(format) && format != Format.PAJEK) {
      throw TimeParser.missing(line);
    }
    if (options.weighted() && (format == Format.ADJACENCY || format == Format.SIF)) {
      throw WeightParser.missing(line);
    }
  }
}
