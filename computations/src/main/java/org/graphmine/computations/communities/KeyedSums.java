package org.graphmine.computations.communities;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;

/**
 * Adds up the values that the blocks have for each key, and tells each block the sums for its own
 * keys, in two supersteps. A key is a vertex's {@link Block#number}, and its owner does the adding.
 */
final class KeyedSums {
  /** The rest of the superstep in which an answer arrives. */
  interface Then<T> extends Serializable {
    Step run(T answer, Superstep superstep);
  }

  private KeyedSums() {}

  /** Each column is parallel to the keys, and so is each column of the answer. */
  static Step add(
      Block block, long[] keys, double[][] columns, Then<double[][]> then, Superstep superstep) {
    for (int at = 0; at < keys.length; at++) {
      PacketWriter out = superstep.to(block.ownerOf(keys[at]));
      out.writeVarLong(block.vertexOf(keys[at]));
      for (double[] column : columns) {
        out.writeDouble(column[at]);
      }
    }
    int width = columns.length;
    return next -> {
      answer(block, width, next);
      return last -> then.run(receive(block, keys, width, last), last);
    };
  }

  private static void answer(Block block, int width, Superstep superstep) {
    double[][] sums = new double[width][block.size()];
    IntArrayList[] asked = new IntArrayList[block.blocks()];
    for (int peer = 0; peer < asked.length; peer++) {
      asked[peer] = new IntArrayList();
      for (PacketReader in = superstep.from(peer); in.hasNext(); ) {
        int vertex = in.readVarInt();
        asked[peer].add(vertex);
        for (double[] column : sums) {
          column[vertex] += in.readDouble();
        }
      }
    }
    for (int peer = 0; peer < asked.length; peer++) {
      for (int vertex : asked[peer].toIntArray()) {
        for (double[] column : sums) {
          superstep.to(peer).writeDouble(column[vertex]);
        }
      }
    }
  }

  private static double[][] receive(Block block, long[] keys, int width, Superstep superstep) {
    double[][] sums = new double[width][keys.length];
    for (int at = 0; at < keys.length; at++) {
      for (double[] column : sums) {
        column[at] = superstep.from(block.ownerOf(keys[at])).readDouble();
      }
    }
    return sums;
  }

  /**
   * Finds the labels of the wanted keys, each of which exactly one block offers. A label is a
   * vertex's number too, so a double holds it exactly.
   *
   * @param labels those of the first keys of {@code offered}
   */
  static Step lookUp(
      Block block,
      long[] offered,
      long[] labels,
      long[] wanted,
      Then<long[]> then,
      Superstep superstep) {
    KeyNumbering keys = new KeyNumbering();
    Arrays.stream(offered, 0, labels.length).forEach(keys::indexOf);
    int[] indices = keys.indicesOf(wanted);
    double[] values = new double[keys.size()];
    Arrays.setAll(values, at -> at < labels.length ? (double) labels[at] : 0);
    return add(
        block,
        keys.keys(),
        new double[][] {values},
        (sums, last) ->
            then.run(Arrays.stream(indices).mapToLong(at -> (long) sums[0][at]).toArray(), last),
        superstep);
  }
}
