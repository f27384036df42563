package org.graphmine.computations.centrality;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.graphmine.computations.components.LocalUnionFind;
import org.graphmine.engine.gather.WholeGraph;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.VertexId;

/**
 * Draws sources from each connected component, without replacement, in the order of their ids'
 * hashes. A <i>round</i> has the next source of every component that has one left. Those cannot
 * reach each other, so one search serves them all, and small components come out exact.
 */
final class SourceSample {
  private final int[] componentSize;

  /** The vertices of larger components first, so that those of a round are a prefix. */
  private final int[] vertices;

  /** The same, but each component is together and in the order of drawing. */
  private final int[] drawn;

  SourceSample(WholeGraph graph, long seed, ThreadPool threads) {
    int[] leaders = LocalUnionFind.leaders(graph.links().neighbours(), graph.size(), threads);
    int[] followers = new int[graph.size()];
    for (int leader : leaders) {
      followers[leader]++;
    }
    int[] sizes = Arrays.stream(leaders).map(leader -> followers[leader]).toArray();
    long[] hashes = new long[graph.size()];
    VertexId id = new VertexId();
    Arrays.setAll(hashes, vertex -> graph.results().ids().get(vertex, id).hash(seed));

    componentSize = sizes;
    vertices = IntStream.range(0, graph.size()).toArray();
    IntArrays.mergeSort(vertices, (a, b) -> Integer.compare(sizes[b], sizes[a]));
    drawn = vertices.clone();
    IntArrays.quickSort(
        drawn,
        (a, b) -> {
          if (leaders[a] == leaders[b]) {
            return Long.compare(hashes[a], hashes[b]);
          }
          return sizes[a] == sizes[b] ? leaders[a] - leaders[b] : sizes[b] - sizes[a];
        });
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
