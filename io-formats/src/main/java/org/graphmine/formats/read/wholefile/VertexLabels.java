package org.graphmine.formats.read.wholefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.text.IdDecoder;

/** The labels of a {@link ParsedGraph}'s vertices. */
final class VertexLabels {
  private final IdDictionary labels = new IdDictionary(ParsedGraph.SMALL_IDS);

  /** For each vertex, the index of its label plus one, or 0. */
  private final IntArrayList labelOf = new IntArrayList();

  private final VertexId scratch = new VertexId();

  /** Sets or replaces a label. One that is empty, or too long for an id, counts as none. */
  void set(int vertex, String label) {
    byte[] bytes = label.getBytes(UTF_8);
    if (bytes.length > 0 && bytes.length <= IdDecoder.MAX_BYTES) {
      scratch.set(bytes, 0, bytes.length);
      while (labelOf.size() <= vertex) {
        labelOf.add(0);
      }
      labelOf.set(vertex, labels.intern(scratch) + 1);
    } else if (has(vertex)) {
      labelOf.set(vertex, 0);
    }
  }

  boolean isEmpty() {
    return labelOf.isEmpty();
  }

  boolean has(int vertex) {
    return vertex < labelOf.size() && labelOf.getInt(vertex) > 0;
  }

  VertexId get(int vertex, VertexId into) {
    return labels.ids().get(labelOf.getInt(vertex) - 1, into);
  }

  /** Whether each of these vertices has a label, and no two the same. */
  boolean areUnique(IntArrayList vertices) {
    BitSet used = new BitSet();
    for (int at = 0; at < vertices.size(); at++) {
      int vertex = vertices.getInt(at);
      if (!has(vertex) || used.get(labelOf.getInt(vertex))) {
        return false;
      }
      used.set(labelOf.getInt(vertex));
    }
    return true;
  }

  /** Whether some vertex has a label that is not just its id. */
  boolean differFrom(IdList ids) {
    return IntStream.range(0, labelOf.size())
        .anyMatch(vertex -> has(vertex) && !ids.holds(vertex, get(vertex, scratch)));
  }
}
