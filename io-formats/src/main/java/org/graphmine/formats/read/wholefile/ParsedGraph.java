package org.graphmine.formats.read.wholefile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.MalformedLineException;

/**
 * The vertices and edges of a {@link WholeFileLayout}, in memory. Vertices are named by their
 * labels if the options allow it and every one has a unique label, and otherwise by their ids.
 */
final class ParsedGraph {
  static final int SMALL_IDS = 1 << 22;

  private final ParseOptions options;
  private final IdDictionary vertices = new IdDictionary(SMALL_IDS);
  private final BitSet declared = new BitSet();
  private final IntArrayList inDeclaredOrder = new IntArrayList();

  /** The vertices that an edge named before they were declared, and the line of each such edge. */
  private final IntArrayList usedEarly = new IntArrayList();

  private final LongArrayList linesOfEarlyUse = new LongArrayList();
  private final VertexLabels labels = new VertexLabels();
  private final IntArrayList endpoints = new IntArrayList();
  private final BitSet statedDirected = new BitSet();
  private final BitSet statedUndirected = new BitSet();
  private final WeightsAndTimes values;
  private final Set<String> notes = new LinkedHashSet<>();
  private final VertexId scratch = new VertexId();
  private DeclaredDirection defaultDirection = DeclaredDirection.UNDECLARED;
  private long skipped;

  ParsedGraph(ParseOptions options) {
    this.options = options;
    this.values = new WeightsAndTimes(options);
  }

  ParseOptions options() {
    return options;
  }

  VertexLabels labels() {
    return labels;
  }

  WeightsAndTimes values() {
    return values;
  }

  /** Declares a vertex, and returns its index. Its label may be empty. */
  int addVertex(String id, String label) {
    int vertex = index(id);
    if (declared.get(vertex)) {
      throw new MalformedLineException(
          "the vertex %s is declared twice. Give each its own id."
              .formatted(MalformedLineException.quote(id)));
    }
    declare(vertex);
    labels.set(vertex, label);
    return vertex;
  }

  /** The index of a vertex, in a format where naming a vertex declares it. */
  int addVertexIfAbsent(String id) {
    return declare(index(id));
  }

  private int declare(int vertex) {
    if (!declared.get(vertex)) {
      declared.set(vertex);
      inDeclaredOrder.add(vertex);
    }
    return vertex;
  }

  /** Declares every vertex that an edge names. */
  void declareEndpoints() {
    for (int at = 0; at < usedEarly.size(); at++) {
      declare(usedEarly.getInt(at));
    }
  }

  int vertexCount() {
    return inDeclaredOrder.size();
  }

  /** The ids that edges name, and that are not declared so far. */
  Stream<String> undeclaredEndpoints() {
    return Arrays.stream(usedEarly.elements(), 0, usedEarly.size())
        .filter(vertex -> !declared.get(vertex))
        .mapToObj(vertex -> vertices.ids().get(vertex, scratch).toString());
  }

  int edgeCount() {
    return endpoints.size() / 2;
  }

  /** Adds an edge between vertices that may be declared later. */
  void addEdge(
      String source,
      String target,
      DeclaredDirection direction,
      EdgeAttributes attributes,
      long line) {
    // An edge that is skipped must leave nothing behind, so all checks come first.
    toId(source);
    toId(target);
    values.add(attributes, line);
    append(endpoint(source, line), endpoint(target, line), direction);
  }

  /** Adds an edge of the default direction between declared vertices. */
  void addEdge(int source, int target, EdgeAttributes attributes, long line) {
    values.add(attributes, line);
    append(source, target, DeclaredDirection.UNDECLARED);
  }

  private void append(int source, int target, DeclaredDirection direction) {
    if (direction != DeclaredDirection.UNDECLARED) {
      (direction == DeclaredDirection.DIRECTED ? statedDirected : statedUndirected)
          .set(edgeCount());
    }
    endpoints.add(source);
    endpoints.add(target);
  }

  private int endpoint(String id, long line) {
    int known = vertices.size();
    int vertex = index(id);
    if (vertex == known) {
      usedEarly.add(vertex);
      linesOfEarlyUse.add(line);
    }
    return vertex;
  }

  /** Sets the direction of all edges that state none, also of those already added. */
  void setDefaultDirection(DeclaredDirection direction) {
    defaultDirection = direction;
  }

  void note(String note) {
    notes.add(note);
  }

  /** Counts an error as a skipped line if that is allowed, and otherwise throws it. */
  void skip(MalformedLineException error, long line) {
    if (!options.skipsBadLines() || !error.isSkippable()) {
      throw error.at(line);
    }
    skipped++;
  }

  private int index(String id) {
    return vertices.intern(toId(id));
  }

  private VertexId toId(String text) {
    if (text.isEmpty()) {
      throw new MalformedLineException(
          "a vertex needs an id, and an edge a source and a target. Add what is missing.");
    }
    IdDecoder.setDecoded(scratch, text);
    return scratch;
  }

  /** Runs the checks that need the whole file. */
  void validate() {
    for (int at = 0; at < usedEarly.size(); at++) {
      if (!declared.get(usedEarly.getInt(at))) {
        String id = MalformedLineException.quote(vertices.ids().get(usedEarly.getInt(at), scratch));
        skip(
            new MalformedLineException(
                "the edge's endpoint %s is not among the declared vertices. Correct it, or declare it."
                    .formatted(id)),
            linesOfEarlyUse.getLong(at));
      }
    }
    values.checkSomeWeightIsStated();
  }

  private boolean isUndirected(int edge) {
    return defaultDirection == DeclaredDirection.UNDIRECTED
        ? !statedDirected.get(edge)
        : statedUndirected.get(edge);
  }

  private int undirectedEdges() {
    return defaultDirection == DeclaredDirection.UNDIRECTED
        ? edgeCount() - statedDirected.cardinality()
        : statedUndirected.cardinality();
  }

  DeclaredDirection direction() {
    if (edgeCount() == 0) {
      return DeclaredDirection.UNDECLARED;
    }
    if (undirectedEdges() == edgeCount()) {
      return DeclaredDirection.UNDIRECTED;
    }
    return statedDirected.isEmpty() && statedUndirected.isEmpty()
        ? defaultDirection
        : DeclaredDirection.DIRECTED;
  }

  private boolean usesLabels() {
    return options.labels() && labels.areUnique(inDeclaredOrder);
  }

  List<String> notes() {
    List<String> all = new ArrayList<>(values.notes());
    if (labels.differFrom(vertices.ids())) {
      all.add(labelNote());
    }
    if (direction() == DeclaredDirection.DIRECTED && undirectedEdges() > 0) {
      all.add("each undirected edge was read as two arcs");
    }
    all.addAll(notes);
    return all;
  }

  private String labelNote() {
    if (!labels.areUnique(inDeclaredOrder)) {
      return "vertices are named by their ids, since some labels are missing or repeated";
    }
    return options.labels()
        ? "vertices are named by their labels"
        : "vertices are named by their ids; --labels names them by their labels, such as "
            + MalformedLineException.quote(labels.get(inDeclaredOrder.getInt(0), scratch));
  }

  EdgeParser parser() {
    return new StoredRecordParser(skipped);
  }

  /** Returns the declared vertices, and then the edges between them. */
  private final class StoredRecordParser extends EdgeParser {
    private final boolean labelled = usesLabels();
    private int position;
    private int edge = -1;

    StoredRecordParser(long skippedLines) {
      skipped = skippedLines;
    }

    @Override
    public boolean next() {
      vertexOnly = position < inDeclaredOrder.size();
      if (vertexOnly) {
        name(inDeclaredOrder.getInt(position++), source);
        return true;
      }
      while (++edge < edgeCount()) {
        if (declared.get(endpoints.getInt(2 * edge))
            && declared.get(endpoints.getInt(2 * edge + 1))) {
          name(endpoints.getInt(2 * edge), source);
          name(endpoints.getInt(2 * edge + 1), target);
          undirectedEdge = isUndirected(edge);
          weight = values.weight(edge);
          time = values.time(edge);
          return true;
        }
      }
      return false;
    }

    private void name(int index, VertexId into) {
      if (labelled) {
        labels.get(index, into);
      } else {
        vertices.ids().get(index, into);
      }
    }
  }
}
