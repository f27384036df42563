package org.graphmine.formats.read.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphmine.formats.ReadOptions;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.FileLayout;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/**
 * The layout of a matrix. Every row and column is a vertex, and an arc goes from row to column.
 *
 * @param columnVertices the id of each column
 */
record MatrixLayout(
    MatrixShape shape,
    Kind kind,
    List<String> columnVertices,
    boolean hasWeights,
    boolean weighted,
    List<String> notes)
    implements FileLayout {

  /** What the rows and the columns are. */
  enum Kind {
    /** One set of vertices. */
    DIRECTED,
    /** One set of vertices, and each edge in two cells. */
    SYMMETRIC,
    /** Two sets of vertices, whose names differ. */
    TWO_SIDES,
    /** Two sets of vertices, which are told apart by the prefixes L and R. */
    PREFIXED_SIDES
  }

  static MatrixLayout of(MatrixShape shape, MatrixScan scan, ReadOptions options) {
    Optional<List<String>> shared = options.bipartite() ? Optional.empty() : scan.sharedVertices();
    List<String> vertices = shared.orElseGet(scan::columnNamesOrNumbers);
    List<String> notes = new ArrayList<>();
    Kind kind;
    if (shared.isPresent()) {
      kind = scan.isSymmetric() ? Kind.SYMMETRIC : Kind.DIRECTED;
      if (kind == Kind.DIRECTED && !options.undirected()) {
        notes.add(
            scan.isTriangular()
                ? "only one triangle of the matrix is filled, and arcs go from row to column; add"
                    + " --undirected if the other was left out"
                : "the matrix is not symmetric, and arcs go from row to column");
      }
    } else if (scan.hasDistinctSides() && !options.bipartite()) {
      kind = Kind.TWO_SIDES;
      notes.add("the rows and the columns of the matrix are two sets of vertices");
    } else {
      kind = Kind.PREFIXED_SIDES;
      vertices = vertices.stream().map(name -> "R" + name).toList();
      notes.add(
          "the rows and the columns of the matrix are two sets of vertices, named L... and R...");
      if (!options.bipartite()) {
        scan.nameOnBothAxes().map(MatrixLayout::splitVertexNote).ifPresent(notes::add);
      }
    }
    if (scan.hasWeights() && !options.weighted()) {
      notes.add("every cell other than zero is an edge, and its value is not used");
    }
    return new MatrixLayout(shape, kind, vertices, scan.hasWeights(), options.weighted(), notes);
  }

  private static String splitVertexNote(String name) {
    return "%s names a row and a column, and was read as two vertices; if it is one, give the rows and the columns the same names"
        .formatted(MalformedLineException.quote(name));
  }

  @Override
  public boolean hasTwoSides() {
    return kind == Kind.TWO_SIDES || kind == Kind.PREFIXED_SIDES;
  }

  @Override
  public String format() {
    return hasTwoSides() ? "incidence matrix" : "adjacency matrix";
  }

  @Override
  public DeclaredDirection direction() {
    return kind == Kind.DIRECTED ? DeclaredDirection.DIRECTED : DeclaredDirection.UNDIRECTED;
  }

  @Override
  public boolean isSplittable() {
    return false;
  }

  @Override
  public long bodyStart() {
    return shape.bodyStart();
  }

  @Override
  public EdgeParser parser(TextFile file, LineReader lines, IdDecoder idDecoder) {
    return new Parser(lines, idDecoder);
  }

  /** Gives the vertices of the columns, and then each row's vertex and its arcs. */
  private final class Parser extends EdgeParser {
    private final LineReader lines;
    private final IdDecoder idDecoder;
    private final RowSplitter row = shape.newSplitter();
    private final VertexId rowVertex = new VertexId();
    private final List<VertexId> columnIds = columnVertices.stream().map(VertexId::of).toList();
    private final Map<VertexId, Integer> columnOfId = new HashMap<>();
    private int columnsListed;
    private int rows;
    private int column = shape.columns();

    Parser(LineReader lines, IdDecoder idDecoder) {
      this.lines = lines;
      this.idDecoder = idDecoder;
      columnIds.forEach(id -> columnOfId.put(id, columnOfId.size()));
    }

    @Override
    public boolean next() throws IOException {
      if (columnsListed < columnIds.size()) {
        return vertex(columnIds.get(columnsListed++));
      }
      for (; column < shape.columns(); column++) {
        double value = shape.cells().value(row, shape.cellOf(column));
        if (value != 0) {
          source.set(rowVertex);
          target.set(columnIds.get(column++));
          weight = weighted ? value : 1;
          vertexOnly = false;
          return true;
        }
      }
      return startRow() && vertex(rowVertex);
    }

    private boolean vertex(VertexId id) {
      source.set(id);
      vertexOnly = true;
      return true;
    }

    private boolean startRow() throws IOException {
      if (!shape.nextRow(lines, row)) {
        return false;
      }
      if (shape.rowNames()) {
        idDecoder.set(rowVertex, row.bytes(), row.start(0), row.end(0));
      } else if (hasTwoSides()) {
        rowVertex.set(rows + 1L);
      } else {
        rowVertex.set(columnIds.get(rows));
      }
      rows++;
      if (kind == Kind.PREFIXED_SIDES) {
        rowVertex.set(VertexId.of("L" + rowVertex));
      }
      column = kind == Kind.SYMMETRIC ? columnOfId.getOrDefault(rowVertex, 0) : 0;
      return true;
    }
  }
}
