package org.graphmine.formats.export;

import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import java.util.function.DoubleBinaryOperator;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.read.InputPlan;

/**
 * The edges of an input as the analyses see them: each once, with the weights of its repeats
 * merged, and in the order of the input. Loops are kept.
 */
final class DistinctEdges {
  private DistinctEdges() {}

  /** The weight of each edge, by a key for {@link #source} and {@link #target}. */
  static Long2DoubleMap read(InputPlan input, IdDictionary vertices, DoubleBinaryOperator merge) {
    Long2DoubleLinkedOpenHashMap weights = new Long2DoubleLinkedOpenHashMap();
    input.forEachRecord(
        cursor -> {
          int source = vertices.intern(cursor.source());
          if (cursor.isArc() && !(input.undirected() && cursor.isSecondDirection())) {
            int target = vertices.intern(cursor.target());
            boolean swapped = input.undirected() && source > target;
            weights.mergeDouble(
                swapped ? key(target, source) : key(source, target), cursor.weight(), merge);
          }
        });
    return weights;
  }

  private static long key(int source, int target) {
    return (long) source << Integer.SIZE | target;
  }

  static int source(long key) {
    return (int) (key >>> Integer.SIZE);
  }

  static int target(long key) {
    return (int) key;
  }
}
