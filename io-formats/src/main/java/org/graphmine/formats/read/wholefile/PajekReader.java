package org.graphmine.formats.read.wholefile;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.translate.NumericEntityUnescaper;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.DeclaredCounts;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.RowSplitter;
import org.graphmine.formats.read.parse.WeightParser;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.LineReader;
import org.graphmine.formats.read.text.MalformedLineException;
import org.graphmine.formats.read.text.TextFile;

/**
 * Parses Pajek's format: sections of vertices, arcs and edges, each after a line that starts with
 * an asterisk. A project file may also have partitions and vectors, which are skipped.
 */
final class PajekReader implements GraphReader {
  private static final Set<String> EDGE_SECTIONS =
      Set.of("*arcs", "*edges", "*arcslist", "*edgeslist", "*matrix");

  /** The other objects of a project file. Each has a {@code *Vertices} line of its own. */
  private static final Set<String> OTHER_OBJECTS =
      Set.of("*partition", "*vector", "*permutation", "*cluster", "*hierarchy");

  /** A label in which igraph has put a backslash before each quote. */
  private static final Pattern ESCAPED_LABEL =
      Pattern.compile("\\s*\\d+\\s+\"((?:[^\"\\\\]|\\\\.)*+)\"(?!\\S)");

  /** A label with pairs of quotes in it, which NetworkX does not escape. */
  private static final Pattern UNESCAPED_LABEL =
      Pattern.compile("\\s*\\d+\\s+\"((?:[^\"]*+\"[^\"]*+\"){0,20}?[^\"]*+)\"(?!\\S)");

  private static final Pattern ZERO = Pattern.compile("[-+]?(0++[.,]?0*+|\\.0++)([eE][-+]?\\d+)?");
  private static final Pattern FIRST_TIME = Pattern.compile("\\[(\\d+)");

  private final TextFile file;
  private final LineReader lines;
  private final ParsedGraph graph;
  private final IdDecoder idDecoder;
  private final RowSplitter cells = new RowSplitter(RowSplitter.WHITESPACE, true);
  private final VertexId scratch = new VertexId();

  /** The names of the relations of a multi-relational network, by their numbers. */
  private final Map<String, String> relations = new LinkedHashMap<>();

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

  @Override
  public long line() {
    return lines.number();
  }

  @Override
  public void read() throws IOException {
    while (lines.next()) {
      WholeFileLimits.checkUnpackedSize(file, lines.nextOffset());
      if (cells.isComment(lines)) {
        continue;
      }
      try {
        cells.read(lines);
        if (cells.text(0).startsWith("*")) {
          startSection(cells.text(0).toLowerCase(Locale.ROOT));
        } else if (cells.count() > 0) {
          readLine();
        }
      } catch (MalformedLineException e) {
        graph.skip(e, lines.number());
      }
    }
    endSection();
    if (relations.size() > 1) {
      graph.note(
          "the relations %s were read as one graph"
              .formatted(GraphReader.listed(relations.values())));
    }
  }

  private void startSection(String name) {
    if (name.equals("*description")
        || (name.equals("*vertices") && OTHER_OBJECTS.contains(section))) {
      section = section.isEmpty() || section.equals("*network") ? name : section;
      return;
    }
    endSection();
    if (name.equals("*vertices") && vertices < 0) {
      vertices = DeclaredCounts.parseVertexCount(cells.text(1), file, lines.number());
      firstSideSize =
          cells.count() > 2 ? DeclaredCounts.parseCount(cells.text(2), lines.number()) : 0;
    } else if (OTHER_OBJECTS.contains(name)) {
      graph.note("the project's partitions, vectors and other objects were skipped");
    } else if (vertices < 0 ? !name.equals("*network") : !EDGE_SECTIONS.contains(name)) {
      throw MalformedLineException.fatal(
          "%s is out of place: a Pajek file has *Vertices, and then *Arcs or *Edges. Save one network to a file."
              .formatted(MalformedLineException.quote(cells.text(0))));
    }
    section = name;
    matrixRow = 0;
    readRelationName();
  }

  /** A heading such as {@code *Arcs :2 "trade"} names a relation. */
  private void readRelationName() {
    if (EDGE_SECTIONS.contains(section) && cells.text(1).startsWith(":")) {
      String number = cells.text(1).substring(1);
      relations.putIfAbsent(number, cells.isEmpty(2) ? number : cells.text(2));
    }
  }

  private void endSection() {
    for (long vertex = 1; section.equals("*vertices") && vertex <= vertices; vertex++) {
      graph.addVertexIfAbsent(Long.toString(vertex));
    }
    boolean complete = matrixRow == (firstSideSize > 0 ? firstSideSize : vertices);
    if (section.equals("*matrix") && !complete) {
      throw MalformedLineException.fatal(
          "the matrix has %d rows, which is not what *Vertices declares. Is the file truncated?"
              .formatted(matrixRow));
    }
  }

  private void readLine() {
    switch (section) {
      case "*vertices" -> graph.addVertex(index(0), label());
      case "*arcs", "*edges" -> readEdge(skipRelationNumber());
      case "*arcslist", "*edgeslist" -> {
        int source = skipRelationNumber();
        for (int cell = source + 1; cell < cells.count(); cell++) {
          add(index(source), index(cell), new EdgeAttributes(graph.options()));
        }
      }
      case "*matrix" -> readMatrixRow();
      case "", "*network" ->
          throw MalformedLineException.fatal(
              "a Pajek file starts with *Vertices, and this does not. Name the right --format.");
      default -> {}
    }
  }

  private String label() {
    idDecoder.set(scratch, cells.bytes(), cells.start(1), cells.end(1));
    String label = scratch.toString();
    if (lines.contains('\\') && lines.text().contains("\\\"")) {
      Matcher escaped = ESCAPED_LABEL.matcher(lines.text());
      label = escaped.lookingAt() ? escaped.group(1).replaceAll("\\\\([\"\\\\])", "$1") : label;
    } else if (label.startsWith("\"") && !lines.text().contains("\"\"\"")) {
      Matcher unescaped = UNESCAPED_LABEL.matcher(lines.text());
      label = unescaped.lookingAt() ? unescaped.group(1) : label;
    }
    try {
      // Pajek and igraph write some characters as &#34;.
      return label.contains("&#") ? new NumericEntityUnescaper().translate(label) : label;
    } catch (IllegalArgumentException noSuchCharacter) {
      return label;
    }
  }

  /** A line may start with its relation, as in {@code 2: 1 3}. Returns the cell of the source. */
  private int skipRelationNumber() {
    String first = cells.text(0);
    if (!first.endsWith(":")) {
      return 0;
    }
    String number = first.substring(0, first.length() - 1);
    relations.putIfAbsent(number, number);
    return 1;
  }

  private void readEdge(int source) {
    EdgeAttributes attributes = new EdgeAttributes(graph.options());
    String third = cells.text(source + 2);
    // A drawing style such as "c Blue", or times such as [5-10], may stand in place of the weight.
    boolean isStyle = cells.count() > source + 3 && !WeightParser.isNumber(third);
    if (!isStyle && !third.startsWith("[")) {
      putWeight(third, attributes);
    }
    for (int cell = source + 2; graph.options().timed() && cell < cells.count(); cell++) {
      Matcher time = FIRST_TIME.matcher(cells.text(cell));
      if (time.lookingAt()) {
        attributes.put("time", time.group(1));
        graph.note("an edge's time is the start of its first interval");
      }
    }
    add(index(source), index(source + 1), attributes);
  }

  /** Even an unused weight must be a number, since only its position says what it is. */
  private static EdgeAttributes putWeight(String weight, EdgeAttributes attributes) {
    if (!weight.equalsIgnoreCase("nan") && !weight.equalsIgnoreCase("inf")) {
      WeightParser.UNUSED.read(weight);
    }
    return attributes.put("weight", weight);
  }

  private void readMatrixRow() {
    matrixRow++;
    if (cells.count() != vertices - firstSideSize) {
      throw new MalformedLineException(
          "a row of the matrix needs %d values, and this has %d. Correct it."
              .formatted(vertices - firstSideSize, cells.count()));
    }
    for (int cell = 0; cell < cells.count(); cell++) {
      if (!ZERO.matcher(cells.text(cell)).matches()) {
        add(
            Long.toString(matrixRow),
            Long.toString(firstSideSize + cell + 1),
            putWeight(cells.text(cell), new EdgeAttributes(graph.options())));
      }
    }
  }

  private void add(String source, String target, EdgeAttributes attributes) {
    DeclaredDirection direction =
        section.startsWith("*edges") ? DeclaredDirection.UNDIRECTED : DeclaredDirection.DIRECTED;
    graph.addEdge(source, target, direction, attributes, lines.number());
  }

  private String index(int cell) {
    scratch.set(cells.bytes(), cells.start(cell), cells.end(cell));
    DeclaredCounts.checkIndex(scratch, vertices);
    return scratch.toString();
  }
}
