package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.formats.read.SimpleGraph;

/** Graphs whose best cuts are known, and random ones with hubs. */
final class Graphs {
  private Graphs() {}

  static SimpleGraph star(int vertices) {
    return SimpleGraph.of(
        vertices, IntStream.range(1, vertices).flatMap(leaf -> IntStream.of(0, leaf)).toArray());
  }

  static SimpleGraph ringOfCliques(int cliques, int size) {
    int vertices = cliques * size;
    IntArrayList ends = new IntArrayList();
    for (int vertex = 0; vertex < vertices; vertex++) {
      ends.addAll(IntArrayList.of(vertex, (vertex + 1) % vertices));
      for (int other = vertex - vertex % size; other < vertex; other++) {
        ends.addAll(IntArrayList.of(vertex, other));
      }
    }
    return SimpleGraph.of(vertices, ends.toIntArray());
  }

  static SimpleGraph grid(int side) {
    IntArrayList ends = new IntArrayList();
    for (int line = 0; line < side; line++) {
      for (int step = 1; step < side; step++) {
        ends.addAll(IntArrayList.of(line * side + step - 1, line * side + step));
        ends.addAll(IntArrayList.of((step - 1) * side + line, step * side + line));
      }
    }
    return SimpleGraph.of(side * side, ends.toIntArray());
  }

  static SimpleGraph skewed(int vertices, int edges, Random random) {
    return SimpleGraph.of(
        vertices, random.doubles(2L * edges).mapToInt(x -> (int) (x * x * x * vertices)).toArray());
  }
}
