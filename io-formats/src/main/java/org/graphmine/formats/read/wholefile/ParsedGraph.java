package org.graphmine.formats.read.wholefile;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.parse.DeclaredDirection;
import org.graphmine.formats.read.parse.EdgeParser;
import org.graphmine.formats.read.parse.TimeParser;
import org.graphmine.formats.read.text.IdDecoder;
import org.graphmine.formats.read.text.MalformedLineException;
import org.jspecify.annotations.Nullable;

/**
 * The vertices and edges of a {@link WholeFileLayout}, in memory. Vertices are named by their
 * labels if every one has a unique label, and otherwise by their ids.
 */
final class ParsedGraph {
  private static final int SMALL_IDS = 1 << 22;

  private final WholeFileLayout.ParseOptions parseOptions;

  private final IdDictionary vertices = new IdDictionary(SMALL_IDS);
  private final BitSet declared = new BitSet();
  private final Map<Integer, Long> firstUseOfUndeclared = new LinkedHashMap<>();
  private final IdDictionary labels = new IdDictionary(SMALL_IDS);
  private final IntArrayList labelOf = new IntArrayList();
  private final IntArrayList endpoints = new IntArrayList();
  private final BitSet undirected = new BitSet();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final LongArrayList times = new LongArrayList();
  private final VertexId scratch = new VertexId();
  private @Nullable TimeParser timeParser;
  private long skipped;
  private boolean hasWeights;

  ParsedGraph(WholeFileLayout.ParseOptions parseOptions) {
    this.parseOptions = parseOptions;
  }

  /** Declares a vertex. Its label may be empty. */
  void addVertex(String id, String label) {
    int vertex = index(id);
    if (declared.get(vertex)) {
      throw new MalformedLineException(
          "the vertex %s is declared twice. Give each its own id."
              .formatted(MalformedLineException.quote(id)));
    }
    declared.set(vertex);
    firstUseOfUndeclared.remove(vertex);
    if (!label.isEmpty()) {
      labelOf.size(Math.max(labelOf.size(), vertex + 1));
      labelOf.set(vertex, labels.intern(toId(label)));
    }
  }

  boolean hasVertex(long id) {
    return vertices.find(scratch.set(id)) != IdDictionary.ABSENT;
  }

  /** Adds an edge. Its weight and its time are empty if it has none. */
  void addEdge(
      String source, String target, boolean directed, String weight, String time, long line) {
    double value = parseOptions.weights().read(weight);
    if (parseOptions.timed()) {
      if (time.isEmpty()) {
        throw TimeParser.missing(line);
      }
      timeParser = timeParser == null ? TimeParser.of(List.of(time)) : timeParser;
    }
    long seconds = timeParser == null ? 0 : timeParser.read(time);
    int[] pair = {index(source), index(target)};
    undirected.set(weights.size(), !directed);
    weights.add(value);
    hasWeights |= !weight.isEmpty();
    times.add(seconds);
    for (int end : pair) {
      endpoints.add(end);
      if (!declared.get(end)) {
        firstUseOfUndeclared.putIfAbsent(end, line);
      }
    }
  }

  /** Counts an error as a skipped line if that is allowed, and otherwise throws it. */
  void skip(MalformedLineException error, long line) {
    if (!parseOptions.skipsBadLines() || !error.isSkippable()) {
      throw error.at(line);
    }
    skipped++;
  }

  private int index(String id) {
    if (id.isEmpty()) {
      throw new MalformedLineException(
          "a vertex needs an id, and an edge a source and a target. Add what is missing.");
    }
    return vertices.intern(toId(id));
  }

  private VertexId toId(String text) {
    IdDecoder.setDecoded(scratch, text);
    return scratch;
  }

  void checkEndpointsDeclared() {
    for (Map.Entry<Integer, Long> use : firstUseOfUndeclared.entrySet()) {
      String id = MalformedLineException.quote(vertices.ids().get(use.getKey(), scratch));
      skip(
          new MalformedLineException(
              "the edge's endpoint %s is not among the declared vertices. Correct it, or declare it."
                  .formatted(id)),
          use.getValue());
    }
  }

  DeclaredDirection direction() {
    if (weights.isEmpty()) {
      return DeclaredDirection.UNDECLARED;
    }
    return undirected.cardinality() == weights.size()
        ? DeclaredDirection.UNDIRECTED
        : DeclaredDirection.DIRECTED;
  }

  boolean hasWeights() {
    return hasWeights;
  }

  private boolean usesLabels() {
    return labels.size() == declared.cardinality();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>(timeParser == null ? List.of() : timeParser.notes());
    if (labels.size() > 0) {
      notes.add(
          usesLabels()
              ? "vertices are named by their labels"
              : "vertices are named by their ids, since some labels are missing or repeated");
    }
    if (direction() == DeclaredDirection.DIRECTED && !undirected.isEmpty()) {
      notes.add("each undirected edge was read as two arcs");
    }
    return notes;
  }

  EdgeParser parser() {
    return new StoredRecordParser(skipped);
  }

  /** Returns the declared vertices, and then the edges between them. */
  private final class StoredRecordParser extends EdgeParser {
    private final boolean labelled = usesLabels();
    private int vertex = declared.nextSetBit(0);
    private int edge = -1;

    StoredRecordParser(long skippedLines) {
      skipped = skippedLines;
    }

    @Override
    public boolean next() {
      vertexOnly = vertex >= 0;
      if (vertexOnly) {
        name(vertex, source);
        vertex = declared.nextSetBit(vertex + 1);
        return true;
      }
      while (++edge < weights.size()) {
        if (declared.get(endpoints.getInt(2 * edge))
            && declared.get(endpoints.getInt(2 * edge + 1))) {
          name(endpoints.getInt(2 * edge), source);
          name(endpoints.getInt(2 * edge + 1), target);
          undirectedEdge = undirected.get(edge);
          weight = weights.getDouble(edge);
          time = times.getLong(edge);
          return true;
        }
      }
      return false;
    }

    private void name(int index, VertexId into) {
      if (labelled) {
        labels.ids().get(labelOf.getInt(index), into);
      } else {
        vertices.ids().get(index, into);
      }
    }
  }
}
