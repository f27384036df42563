package org.graphmine.formats.read;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.graphmine.formats.VertexId;

/** Reads Pajek's format: sections of vertices, arcs and edges, each under a line with a star. */
final class Pajek {
  private static final Set<String> EDGE_SECTIONS =
      Set.of("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix");

  private final TextFile file;
  private final Lines lines;
  private final ListedGraph graph;
  private final Ids ids;
  private final Cells cells = new Cells(Cells.BLANKS, true);
  private final VertexId scratch = new VertexId();
  private String section = "";
  private long vertices = -1;

  /** The size of the first side, in a network of two modes. */
  private long firstMode;

  private long matrixRow;

  Pajek(TextFile file, Lines lines, ListedGraph graph, Ids ids) {
    this.file = file;
    this.lines = lines;
    this.graph = graph;
    this.ids = ids;
  }

  static boolean matches(Head head) {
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
      } catch (MalformedLine e) {
        graph.skip(e, lines.number());
      }
    }
    endSection();
  }

  private void startSection() {
    endSection();
    String before = section;
    section = cells.text(0).toLowerCase(Locale.ROOT);
    if (section.equals("*vertices") && vertices < 0) {
      vertices = Numbering.vertices(cells.text(1), file, lines.number());
      firstMode = cells.count() > 2 ? Numbering.count(cells.text(2), lines.number()) : 0;
    } else if (vertices < 0
        ? !(section.equals("*network") && before.isEmpty())
        : !EDGE_SECTIONS.contains(section)) {
      throw MalformedLine.fatal(
          "%s is out of place: a Pajek file has *Vertices, and then *Arcs or *Edges. Save one network alone."
              .formatted(MalformedLine.quote(cells.text(0))));
    }
    matrixRow = 0;
  }

  private void endSection() {
    for (long vertex = 1; section.equals("*vertices") && vertex <= vertices; vertex++) {
      if (!graph.has(vertex)) {
        graph.vertex(Long.toString(vertex), "");
      }
    }
    if (section.equals("*matrix") && matrixRow != (firstMode > 0 ? firstMode : vertices)) {
      throw MalformedLine.fatal(
          "the matrix has %d rows, which is not what *Vertices declares. Is the file cut off?"
              .formatted(matrixRow));
    }
  }

  private void readLine() {
    switch (section) {
      case "*vertices" -> {
        String id = index(0);
        ids.set(scratch, cells.bytes(), cells.start(1), cells.end(1));
        graph.vertex(id, scratch.toString());
      }
      case "*arcs", "*edges" -> {
        // Words such as "c Blue" may stand in the weight's place.
        boolean styled = cells.count() > 3 && !Weights.isNumber(cells.text(2));
        add(index(0), index(1), styled ? "" : cells.text(2));
      }
      case "*arcslist", "*edgeslist" -> {
        for (int cell = 1; cell < cells.count(); cell++) {
          add(index(0), index(cell), "");
        }
      }
      case "*matrix" -> readMatrixRow();
      default ->
          throw MalformedLine.fatal(
              "a Pajek file starts with *Vertices, and this does not. Name the right --format.");
    }
  }

  private void readMatrixRow() {
    matrixRow++;
    if (cells.count() != vertices - firstMode) {
      throw new MalformedLine(
          "a row of the matrix needs %d values, and this has %d. Correct it."
              .formatted(vertices - firstMode, cells.count()));
    }
    for (int cell = 0; cell < cells.count(); cell++) {
      if (!cells.text(cell).matches("0+(\\.0*)?")) {
        add(Long.toString(matrixRow), Long.toString(firstMode + cell + 1), cells.text(cell));
      }
    }
  }

  private void add(String source, String target, String weight) {
    graph.edge(source, target, !section.startsWith("*edges"), weight, "", lines.number());
  }

  private String index(int cell) {
    scratch.set(cells.bytes(), cells.start(cell), cells.end(cell));
    Numbering.checkIndex(scratch, vertices);
    return scratch.toString();
  }
}
