package org.graphmine.computations.dense;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.graphmine.formats.read.SimpleGraph;

/**
 * Dinic's maximum flow, on a graph whose edges all have one capacity in each direction. The source
 * and the sink are implicit: a positive supply is an arc from the source, and a negative supply an
 * arc to the sink.
 */
final class MinimumCut {
  private static final int UNREACHED = -1;

  private final int[] starts;
  private final int[] targets;
  private final int[] reverse;
  private final long[] residual;
  private final long[] supply;
  private final int[] levels;

  /** For each vertex, the first arc that may still lead to the sink in this phase. */
  private final int[] current;

  /** The rows of the graph must be sorted. */
  MinimumCut(SimpleGraph graph, long capacity, long[] supply) {
    this.starts = graph.starts();
    this.targets = graph.neighbours();
    this.supply = supply;
    this.residual = new long[targets.length];
    Arrays.fill(residual, capacity);
    this.levels = new int[graph.vertices()];
    this.current = starts.clone();
    this.reverse = new int[targets.length];
    Arrays.setAll(reverse, arc -> current[targets[arc]]++);
  }

  /** The vertices that the source still reaches in the residual graph of a maximum flow. */
  BitSet sourceSide() {
    int[] path = new int[levels.length];
    while (computeLevels()) {
      System.arraycopy(starts, 0, current, 0, starts.length);
      for (int root = 0; root < levels.length; root++) {
        while (supply[root] > 0 && augment(root, path)) {
          // Each pass sends flow along one path.
        }
      }
    }
    BitSet side = new BitSet();
    IntStream.range(0, levels.length)
        .filter(vertex -> levels[vertex] != UNREACHED)
        .forEach(side::set);
    return side;
  }

  /** Searches breadth first from the source, and returns whether that reaches the sink. */
  private boolean computeLevels() {
    IntArrayList queue = new IntArrayList();
    Arrays.setAll(levels, vertex -> supply[vertex] > 0 ? 0 : UNREACHED);
    IntStream.range(0, levels.length).filter(vertex -> levels[vertex] == 0).forEach(queue::add);
    boolean reached = false;
    for (int head = 0; head < queue.size(); head++) {
      int vertex = queue.getInt(head);
      reached |= supply[vertex] < 0;
      for (int arc = starts[vertex]; arc < starts[vertex + 1]; arc++) {
        if (residual[arc] > 0 && levels[targets[arc]] == UNREACHED) {
          levels[targets[arc]] = levels[vertex] + 1;
          queue.add(targets[arc]);
        }
      }
    }
    return reached;
  }

  /** Sends flow along the level graph to the first vertex with negative supply, if there is one. */
  private boolean augment(int root, int[] path) {
    int length = 0;
    int vertex = root;
    while (supply[vertex] >= 0) {
      int arc = current[vertex];
      if (arc < starts[vertex + 1]) {
        if (residual[arc] > 0 && levels[targets[arc]] == levels[vertex] + 1) {
          path[length++] = arc;
          vertex = targets[arc];
        } else {
          current[vertex]++;
        }
      } else if (length == 0) {
        return false;
      } else {
        vertex = targets[reverse[path[--length]]];
        current[vertex]++;
      }
    }
    send(root, vertex, path, length);
    return true;
  }

  private void send(int from, int to, int[] path, int length) {
    long flow = Math.min(supply[from], -supply[to]);
    for (int step = 0; step < length; step++) {
      flow = Math.min(flow, residual[path[step]]);
    }
    for (int step = 0; step < length; step++) {
      residual[path[step]] -= flow;
      residual[reverse[path[step]]] += flow;
    }
    supply[from] -= flow;
    supply[to] += flow;
  }
}
