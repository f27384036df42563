package org.graphmine.computations.centrality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * The exact part of a harmonic sum. A source near a vertex has a large term, and scaled up it would
 * swamp the vertex's estimate on a mesh. So a short search from each vertex finds all that is
 * nearer than some cut-off. The sample takes those to be at the cut-off, and the difference is
 * added exactly. The cut-off does not depend on the sample, so the estimate stays unbiased.
 */
final class NearbyTerms {
  /** Each short search reads at most this many edges for each sampled source. */
  private static final int EDGES_PER_SAMPLE = 8;

  private final Adjacency graph;
  private final int[] cutOffs;
  private final double[] corrections;

  NearbyTerms(Adjacency graph, SourceSample sample, int rounds, ThreadPool threads) {
    int vertices = graph.from().length;
    this.graph = graph;
    cutOffs = new int[vertices];
    corrections = new double[vertices];
    threads
        .split(vertices, rounds)
        .forEach(
            ShortSearch::new,
            (search, from, to) -> {
              for (int vertex = from; vertex < to; vertex++) {
                boolean isExact = sample.componentSize(vertex) <= rounds;
                search.run(vertex, isExact ? 0 : (long) EDGES_PER_SAMPLE * rounds);
              }
            });
  }

  /** What a source at some distance adds to a vertex's sampled sum. */
  double sampledTerm(int vertex, int hops) {
    return 1.0 / Math.max(cutOffs[vertex], hops);
  }

  /** The true sum less the sum of the sampled terms of all sources. */
  double correction(int vertex) {
    return corrections[vertex];
  }

  /** One thread's breadth-first search, which completes as many levels as its budget allows. */
  private final class ShortSearch {
    private final boolean[] seen = new boolean[cutOffs.length];
    private final IntArrayList queue = new IntArrayList();

    void run(int vertex, long budget) {
      queue.add(vertex);
      seen[vertex] = true;
      double sum = 0;
      int hops = 1;
      // The neighbours are always affordable: together they are one pass over the graph.
      long left = budget;
      for (int head = 0; head < queue.size() && left >= 0; hops++) {
        int levelEnd = queue.size();
        for (; head < levelEnd; head++) {
          left -= enqueueNeighbours(queue.getInt(head));
        }
        sum += (double) (queue.size() - levelEnd) / hops;
      }
      cutOffs[vertex] = hops;
      corrections[vertex] = sum - (double) queue.size() / hops;
      queue.forEach(reached -> seen[reached] = false);
      queue.clear();
    }

    /** Returns the sum of the degrees of those that are new. */
    private long enqueueNeighbours(int vertex) {
      long edges = 0;
      for (int edge = graph.from()[vertex], end = graph.to()[vertex]; edge < end; edge++) {
        int neighbour = graph.slots()[edge];
        if (!seen[neighbour]) {
          seen[neighbour] = true;
          queue.add(neighbour);
          edges += graph.degree(neighbour);
        }
      }
      return edges;
    }
  }
}
