package org.graphmine.computations.centrality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Adjacency;

/**
 * One round of Brandes' algorithm (2001): a breadth-first search that counts shortest paths, and a
 * pass back that adds up each vertex's share of them. The edges between two levels are found from
 * the side that has fewer, which on a small world leaves out most edges.
 *
 * <p>A path counts at a vertex by the fraction of its length that lies before the vertex (linear
 * scaling: Geisberger, Sanders and Schultes, 2008). The fractions from its two ends add up to 1, so
 * the sum over all sources is unchanged, and a sample no longer overrates its sources' neighbours.
 */
final class BrandesSearch {
  static final int BYTES_PER_VERTEX = 29;

  private static final byte UNREACHED = -1;

  private final Adjacency graph;
  private final SourceSample sample;
  private final int[] hops;

  /** The low bits of the hops: enough to tell a neighbour's level, and more of them stay cached. */
  private final byte[] marks;

  private final int[] queue;
  private final int[] selected;
  private final PathCounts paths;

  /** Over all farther vertices: the share of their paths that pass here, over their distance. */
  private final double[] dependency;

  /** Where each level starts in the queue, and at last where the queue ends. */
  private final IntArrayList levelStarts = new IntArrayList();

  /** The sum of each level's degrees. */
  private final LongArrayList levelEdges = new LongArrayList();

  private int queued;

  BrandesSearch(Adjacency graph, SourceSample sample) {
    int vertices = graph.from().length;
    this.graph = graph;
    this.sample = sample;
    hops = new int[vertices];
    marks = new byte[vertices];
    queue = new int[vertices];
    selected = new int[IntStream.range(0, vertices).map(graph::degree).max().orElse(0)];
    paths = new PathCounts(vertices);
    dependency = new double[vertices];
  }

  /** The distance from its component's source, for a vertex that the round reached. */
  int hops(int vertex) {
    return hops[vertex];
  }

  /** What that source adds to the vertex's betweenness. */
  double betweenness(int vertex) {
    return hops[vertex] * dependency[vertex];
  }

  void run(int round) {
    int reachable = sample.reachedIn(round);
    long edgesLeft = clear(reachable);
    sample.forEachSource(
        round,
        source -> {
          enqueue(source, 0);
          paths.set(source, 1);
        });
    int level = 0;
    for (edgesLeft -= closeLevel(); queued < reachable; edgesLeft -= closeLevel(), level++) {
      if (levelEdges.getLong(level) <= edgesLeft + reachable) {
        expandFromParents(level);
      } else {
        expandFromUnreached(level, reachable);
      }
    }
    // A source gains nothing from its own paths, so level 0 is left out.
    for (level--; level > 0; level--) {
      if (levelEdges.getLong(level) <= levelEdges.getLong(level + 1)) {
        accumulateFromParents(level);
      } else {
        accumulateFromChildren(level);
      }
    }
  }

  /** Returns the sum of the degrees of the reachable vertices. */
  private long clear(int reachable) {
    long edges = 0;
    for (int at = 0; at < reachable; at++) {
      int vertex = sample.vertex(at);
      marks[vertex] = UNREACHED;
      dependency[vertex] = 0;
      paths.set(vertex, 0);
      edges += graph.degree(vertex);
    }
    paths.clearExponents();
    levelEdges.clear();
    levelStarts.clear();
    levelStarts.add(0);
    queued = 0;
    return edges;
  }

  private static byte markOf(int level) {
    return (byte) (level & Byte.MAX_VALUE);
  }

  private void enqueue(int vertex, int level) {
    hops[vertex] = level;
    marks[vertex] = markOf(level);
    queue[queued++] = vertex;
  }

  /** Makes a level of the vertices queued since the last, and returns the sum of their degrees. */
  private long closeLevel() {
    long edges = 0;
    for (int at = levelStarts.topInt(); at < queued; at++) {
      paths.normalise(queue[at]);
      edges += graph.degree(queue[at]);
    }
    levelStarts.add(queued);
    levelEdges.add(edges);
    return edges;
  }

  /**
   * Puts a vertex's neighbours at a level into {@link #selected}, and returns their number. The
   * loop has no branch, since one could not be predicted.
   */
  private int selectNeighbours(int vertex, int level) {
    int[] slots = graph.slots();
    int mark = markOf(level);
    int count = 0;
    for (int edge = graph.from()[vertex], end = graph.to()[vertex]; edge < end; edge++) {
      int differingBits = (marks[slots[edge]] ^ mark) & 0xff;
      selected[count] = slots[edge];
      count += (differingBits - 1) >>> 31;
    }
    return count;
  }

  private void expandFromParents(int level) {
    int[] slots = graph.slots();
    for (int at = levelStarts.getInt(level), last = queued; at < last; at++) {
      int parent = queue[at];
      for (int edge = graph.from()[parent], end = graph.to()[parent]; edge < end; edge++) {
        int child = slots[edge];
        if (marks[child] == UNREACHED) {
          enqueue(child, level + 1);
        }
        if (marks[child] == markOf(level + 1)) {
          paths.add(parent, child);
        }
      }
    }
  }

  private void expandFromUnreached(int level, int reachable) {
    for (int at = 0; at < reachable; at++) {
      int child = sample.vertex(at);
      int parents = marks[child] == UNREACHED ? selectNeighbours(child, level) : 0;
      for (int index = 0; index < parents; index++) {
        paths.add(selected[index], child);
      }
      if (parents > 0) {
        enqueue(child, level + 1);
      }
    }
  }

  private void accumulateFromParents(int level) {
    double own = 1.0 / (level + 1);
    for (int at = levelStarts.getInt(level); at < levelStarts.getInt(level + 1); at++) {
      int parent = queue[at];
      int children = selectNeighbours(parent, level + 1);
      for (int index = 0; index < children; index++) {
        int child = selected[index];
        dependency[parent] += paths.share(parent, child) * (own + dependency[child]);
      }
    }
  }

  private void accumulateFromChildren(int level) {
    double own = 1.0 / (level + 1);
    for (int at = levelStarts.getInt(level + 1); at < levelStarts.getInt(level + 2); at++) {
      int child = queue[at];
      int parents = selectNeighbours(child, level);
      for (int index = 0; index < parents; index++) {
        int parent = selected[index];
        dependency[parent] += paths.share(parent, child) * (own + dependency[child]);
      }
    }
  }
}
