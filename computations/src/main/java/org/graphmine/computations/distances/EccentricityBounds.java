package org.graphmine.computations.distances;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * The diameter of a simple undirected graph: the longest distance in any component. Internal.
 *
 * <p>A search from s bounds the eccentricity of each vertex v of its component, from below by
 * d(s,v) and ecc(s) - d(s,v), and from above by ecc(s) + d(s,v) (Takes and Kosters, 2011). A vertex
 * is <i>open</i> while its upper bound exceeds the longest distance found. Searches go in pairs,
 * from the highest upper bound and from the lowest lower bound. They end when all open vertices lie
 * within half that distance of one vertex, as in iFUB (Crescenzi and others, 2013).
 *
 * <p>It takes up to n searches where all vertices are alike, as on a cycle.
 */
public final class EccentricityBounds {
  /** The memory that it needs beside two copies of the edges. */
  public static final int BYTES_PER_VERTEX = 48;

  private static final int AT_ONCE = 2;

  private final Adjacency edges;
  private final ThreadPool threads;
  private final IntConsumer progress;
  private final HopSearch[] searches = new HopSearch[AT_ONCE];
  private final int[][] hops;
  private final int[] lower;
  private final int[] upper;

  /** The distances from the most central source of the current component. */
  private final int[] fromCentre;

  private int centreEccentricity;
  private int longest;
  private int searchCount;

  private EccentricityBounds(Adjacency edges, ThreadPool threads, IntConsumer progress) {
    int vertices = edges.from().length;
    this.edges = edges;
    this.threads = threads;
    this.progress = progress;
    Arrays.setAll(searches, index -> new HopSearch(edges, vertices));
    this.hops = new int[AT_ONCE][vertices];
    this.lower = new int[vertices];
    this.upper = HopSearch.unreached(vertices);
    this.fromCentre = new int[vertices];
  }

  /** Finds the diameter, and tells {@code progress} how many searches it has made so far. */
  public static int diameter(Adjacency neighbours, ThreadPool threads, IntConsumer progress) {
    SearchOrder order = SearchOrder.of(neighbours);
    EccentricityBounds bounds =
        new EccentricityBounds(order.renumber(neighbours), threads, progress);
    int[] component = order.component();
    for (int first = 0, end = 1; end <= component.length; end++) {
      if (end == component.length || component[end] != first) {
        if (end - first - 1 > bounds.longest) {
          bounds.searchComponent(first, end);
        }
        first = end;
      }
    }
    return bounds.longest;
  }

  private void searchComponent(int first, int end) {
    centreEccentricity = HopSearch.UNREACHED;
    do {
      int[] sources = {mostRemote(first, end), mostCentral(first, end)};
      threads
          .split(AT_ONCE, end - first)
          .forEach(
              (from, to) -> {
                for (int index = from; index < to; index++) {
                  Arrays.fill(hops[index], first, end, HopSearch.UNREACHED);
                  searches[index].run(hops[index], sources[index]);
                }
              });
      for (int index = 0; index < AT_ONCE; index++) {
        tighten(hops[index], hops[index][searches[index].loweredSlot(end - first - 1)], first, end);
      }
      searchCount += AT_ONCE;
      progress.accept(searchCount);
    } while (mayHoldLongerPath(first, end));
  }

  /** Ties go to the last in breadth-first order. */
  private int mostRemote(int first, int end) {
    int best = first;
    for (int vertex = first; vertex < end; vertex++) {
      if (upper[vertex] >= upper[best]) {
        best = vertex;
      }
    }
    return best;
  }

  /** Among those whose eccentricity is unknown, as an open vertex's is. Ties go by degree. */
  private int mostCentral(int first, int end) {
    int best = first;
    long bestKey = Long.MAX_VALUE;
    for (int vertex = first; vertex < end; vertex++) {
      long key = ((long) lower[vertex] << Integer.SIZE) - edges.degree(vertex);
      if (lower[vertex] < upper[vertex] && key < bestKey) {
        best = vertex;
        bestKey = key;
      }
    }
    return best;
  }

  private void tighten(int[] distances, int eccentricity, int first, int end) {
    longest = Math.max(longest, eccentricity);
    for (int vertex = first; vertex < end; vertex++) {
      int distance = distances[vertex];
      lower[vertex] = Math.max(lower[vertex], Math.max(distance, eccentricity - distance));
      upper[vertex] = (int) Math.min(upper[vertex], (long) eccentricity + distance);
    }
    if (eccentricity < centreEccentricity) {
      centreEccentricity = eccentricity;
      System.arraycopy(distances, first, fromCentre, first, end - first);
    }
  }

  /** Both ends of a longer path are open, and one is more than half its length from the centre. */
  private boolean mayHoldLongerPath(int first, int end) {
    for (int vertex = first; vertex < end; vertex++) {
      if (upper[vertex] > longest && fromCentre[vertex] > longest / 2) {
        return true;
      }
    }
    return false;
  }
}
