package org.graphmine.formats.read.wholefile;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.DeclaredCounts;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.FileHead;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/**
 * Parses Pajek's format: sections of vertices, arcs and edges, each after a line that starts with
 * an asterisk.
 */
public final class PajekReader {
  private static final Set<String> EDGE_SECTIONS =
      Set.of("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix");

  private final TextFile file;
  private final LineReader lines;
  private final ParsedGraph graph;
  private final IdDecoder idDecoder;
  private final RowSplitter cells = new RowSplitter(RowSplitter.WHITESPACE, true);
  private final VertexId scratch = new VertexId();
  private String section = "";
  private long vertices = -1;

  /** The number of vertices on the first side of a two-mode (bipartite) network, or 0. */
  private long firstSideSize;

  private long matrixRow;

  PajekReader(TextFile file, LineReader lines, ParsedGraph graph, IdDecoder idDecoder) {
    this.file = file;
    this.lines = lines;
    this.graph = graph;
    this.idDecoder = idDecoder;
  }

  public static boolean matches(FileHead head) {
    String first = head.first().text().toLowerCase(Locale.ROOT);
    return first.startsWith("*vertices") || first.startsWith("*network");
  }

  void read() throws IOException {
    while (lines.next()) {
      if (cells.isComment(lines)) {
        continue;
      }
      try {
        cells.read(lines);
        if (cells.text(0).startsWith("*")) {
          startSection();
        } else if (cells.count() > 0) {
          readLine();
        }
      } catch (MalformedLineException e) {
        graph.skip(e, lines.number());
      }
    }
    endSection();
  }

  private void startSection() {
    endSection();
    String previous = section;
    section = cells.text(0).toLowerCase(Locale.ROOT);
    if (section.equals("*vertices") && vertices < 0) {
      vertices = DeclaredCounts.parseVertexCount(cells.text(1), file, lines.number());
      firstSideSize =
          cells.count() > 2 ? DeclaredCounts.parseCount(cells.text(2), lines.number()) : 0;
    } else if (vertices < 0
        ? !(section.equals("*network") && previous.isEmpty())
        : !EDGE_SECTIONS.contains(section)) {
      throw MalformedLineException.fatal(
          "%s is out of place: a Pajek file has *Vertices, and then *Arcs or *Edges. Save one network to a file."
              .formatted(MalformedLineException.quote(cells.text(0))));
    }
    matrixRow = 0;
  }

  private void endSection() {
    for (long vertex = 1; section.equals("*vertices") && vertex <= vertices; vertex++) {
      if (!graph.hasVertex(vertex)) {
        graph.addVertex(Long.toString(vertex), "");
      }
    }
    if (section.equals("*matrix") && matrixRow != (firstSideSize > 0 ? firstSideSize : vertices)) {
      throw MalformedLineException.fatal(
          "the matrix has %d rows, which is not what *Vertices declares. Is the file truncated?"
              .formatted(matrixRow));
    }
  }

  private void readLine() {
    switch (section) {
      case "*vertices" -> {
        String id = index(0);
        idDecoder.set(scratch, cells.bytes(), cells.start(1), cells.end(1));
        graph.addVertex(id, scratch.toString());
      }
      case "*arcs", "*edges" -> {
        // Words such as "c Blue" may appear in place of the weight.
        boolean hasDrawingStyle = cells.count() > 3 && !WeightParser.isNumber(cells.text(2));
        add(index(0), index(1), hasDrawingStyle ? "" : cells.text(2));
      }
      case "*arcslist", "*edgeslist" -> {
        for (int cell = 1; cell < cells.count(); cell++) {
          add(index(0), index(cell), "");
        }
      }
      case "*matrix" -> readMatrixRow();
      default ->
          throw MalformedLineException.fatal(
              "a Pajek file starts with *Vertices, and this does not. Name the right --format.");
    }
  }

  private void readMatrixRow() {
    matrixRow++;
    if (cells.count() != vertices - firstSideSize) {
      throw new MalformedLineException(
          "a row of the matrix needs %d values, and this has %d. Correct it."
              .formatted(vertices - firstSideSize, cells.count()));
    }
    for (int cell = 0; cell < cells.count(); cell++) {
      if (!cells.text(cell).matches("0+(\\.0*)?")) {
        add(Long.toString(matrixRow), Long.toString(firstSideSize + cell + 1), cells.text(cell));
      }
    }
  }

  private void add(String source, String target, String weight) {
    graph.addEdge(source, target, !section.startsWith("*edges"), weight, "", lines.number());
  }

  private String index(int cell) {
    scratch.set(cells.bytes(), cells.start(cell), cells.end(cell));
    DeclaredCounts.checkIndex(scratch, vertices);
    return scratch.toString();
  }
}
