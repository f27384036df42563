package org.graphmine.computations.centrality;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.graphmine.computations.components.LocalUnionFind;
import org.graphmine.computations.distances.SourceRounds;
import org.graphmine.engine.gather.WholeGraph;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.VertexId;

/**
 * The {@link SourceRounds} of a gathered graph, laid out so that a round costs only what it
 * reaches.
 */
final class SourceSample {
  private final int[] componentSize;

  /** The vertices of larger components first, so that those of a round are a prefix. */
  private final int[] vertices;

  /** The same, but each component is together and in the order of drawing. */
  private final int[] drawn;

  SourceSample(WholeGraph graph, long seed, ThreadPool threads) {
    int[] leaders = LocalUnionFind.leaders(graph.links().neighbours(), graph.size(), threads);
    long[] hashes = new long[graph.size()];
    VertexId id = new VertexId();
    Arrays.setAll(hashes, vertex -> graph.results().ids().get(vertex, id).hash(seed));

    SourceRounds order = SourceRounds.of(hashes, leaders);
    componentSize = order.componentSizes();
    vertices = IntStream.range(0, graph.size()).toArray();
    IntArrays.mergeSort(vertices, (a, b) -> Integer.compare(componentSize[b], componentSize[a]));
    int[] starts = new int[graph.size()];
    int start = 0;
    for (int vertex : vertices) {
      if (order.rounds()[vertex] == 0) {
        starts[leaders[vertex]] = start;
        start += componentSize[vertex];
      }
    }
    drawn = new int[graph.size()];
    for (int vertex : vertices) {
      drawn[starts[leaders[vertex]] + order.rounds()[vertex]] = vertex;
    }
  }

  int componentSize(int vertex) {
    return componentSize[vertex];
  }

  int largestComponent() {
    return vertices.length == 0 ? 0 : componentSize[vertices[0]];
  }

  /** How many vertices the sources of a round reach. They are the first of {@link #vertex}. */
  int reachedIn(int round) {
    int low = 0;
    for (int high = vertices.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (componentSize[vertices[middle]] > round) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  int vertex(int index) {
    return vertices[index];
  }

  void forEachSource(int round, IntConsumer action) {
    for (int at = 0, end = reachedIn(round); at < end; at += componentSize[drawn[at]]) {
      action.accept(drawn[at + round]);
    }
  }
}
