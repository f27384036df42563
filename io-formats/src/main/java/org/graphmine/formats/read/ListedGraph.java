package org.graphmine.formats.read;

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
import org.jspecify.annotations.Nullable;

/**
 * The vertices and edges of a {@link Document}, in memory. Vertices go by their labels if every one
 * has a label of its own, and otherwise by their ids.
 */
final class ListedGraph {
  private static final int SMALL_IDS = 1 << 22;

  private final Document.Wanted wanted;

  private final IdDictionary vertices = new IdDictionary(SMALL_IDS);
  private final BitSet declared = new BitSet();
  private final Map<Integer, Long> firstUseOfUndeclared = new LinkedHashMap<>();
  private final IdDictionary labels = new IdDictionary(SMALL_IDS);
  private final IntArrayList labelOf = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();
  private final BitSet undirected = new BitSet();
  private final DoubleArrayList weights = new DoubleArrayList();
  private final LongArrayList times = new LongArrayList();
  private final VertexId scratch = new VertexId();
  private @Nullable Times unit;
  private long skipped;

  ListedGraph(Document.Wanted wanted) {
    this.wanted = wanted;
  }

  /** Declares a vertex. Its label may be empty. */
  void vertex(String id, String label) {
    int vertex = index(id);
    if (declared.get(vertex)) {
      throw new MalformedLine(
          "the vertex %s is declared twice. Give each its own id."
              .formatted(MalformedLine.quote(id)));
    }
    declared.set(vertex);
    firstUseOfUndeclared.remove(vertex);
    if (!label.isEmpty()) {
      labelOf.size(Math.max(labelOf.size(), vertex + 1));
      labelOf.set(vertex, labels.intern(checked(label)));
    }
  }

  boolean has(long id) {
    return vertices.find(scratch.set(id)) != IdDictionary.ABSENT;
  }

  /** Adds an edge. Its weight and its time are empty if it has none. */
  void edge(String source, String target, boolean directed, String weight, String time, long line) {
    double value = wanted.weights().read(weight);
    if (wanted.timed()) {
      if (time.isEmpty()) {
        throw Times.missing(line);
      }
      unit = unit == null ? Times.of(List.of(time)) : unit;
    }
    long seconds = unit == null ? 0 : unit.read(time);
    int[] pair = {index(source), index(target)};
    undirected.set(weights.size(), !directed);
    weights.add(value);
    times.add(seconds);
    for (int end : pair) {
      ends.add(end);
      if (!declared.get(end)) {
        firstUseOfUndeclared.putIfAbsent(end, line);
      }
    }
  }

  /** Counts a fault if it may be skipped, and otherwise throws it. */
  void skip(MalformedLine fault, long line) {
    if (!wanted.skipsBadLines() || !fault.isSkippable()) {
      throw fault.at(line);
    }
    skipped++;
  }

  private int index(String id) {
    if (id.isEmpty()) {
      throw new MalformedLine(
          "a vertex needs an id, and an edge a source and a target. Add what is missing.");
    }
    return vertices.intern(checked(id));
  }

  private VertexId checked(String text) {
    Ids.setDecoded(scratch, text);
    return scratch;
  }

  void checkEnds() {
    for (Map.Entry<Integer, Long> use : firstUseOfUndeclared.entrySet()) {
      String id = MalformedLine.quote(vertices.ids().get(use.getKey(), scratch));
      skip(
          new MalformedLine(
              "the edge's end %s is not among the declared vertices. Correct it, or declare it."
                  .formatted(id)),
          use.getValue());
    }
  }

  Direction direction() {
    if (weights.isEmpty()) {
      return Direction.UNSTATED;
    }
    return undirected.cardinality() == weights.size() ? Direction.UNDIRECTED : Direction.DIRECTED;
  }

  private boolean goesByLabels() {
    return labels.size() == declared.cardinality();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>(unit == null ? List.of() : unit.notes());
    if (labels.size() > 0) {
      notes.add(
          goesByLabels()
              ? "vertices go by their labels"
              : "vertices go by their ids, since some labels are missing or repeated");
    }
    if (direction() == Direction.DIRECTED && !undirected.isEmpty()) {
      notes.add("each undirected edge was read as two arcs");
    }
    return notes;
  }

  EdgeParser parser() {
    EdgeParser parser = new Replay();
    parser.skipped = skipped;
    return parser;
  }

  private final class Replay extends EdgeParser {
    private final boolean labelled = goesByLabels();
    private int vertex = declared.nextSetBit(0);
    private int edge = -1;

    @Override
    boolean next() {
      vertexOnly = vertex >= 0;
      if (vertexOnly) {
        name(vertex, source);
        vertex = declared.nextSetBit(vertex + 1);
        return true;
      }
      while (++edge < weights.size()) {
        if (declared.get(ends.getInt(2 * edge)) && declared.get(ends.getInt(2 * edge + 1))) {
          name(ends.getInt(2 * edge), source);
          name(ends.getInt(2 * edge + 1), target);
          bothWays = undirected.get(edge);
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
