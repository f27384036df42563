package org.graphmine.computations.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphmine.formats.read.SimpleGraph;

/** Breadth-first search, which reuses its arrays from one search to the next. Internal. */
public final class BreadthFirstSearch {
  public static final int UNREACHED = -1;

  /**
   * The longest distance found.
   *
   * @param exact false if the search stopped early, which makes it a lower bound
   */
  public record Diameter(boolean connected, int hops, boolean exact) {}

  private final SimpleGraph graph;
  private final int[] hops;
  private final int[] arrivalArc;
  private final int[] parent;
  private final int[] queue;
  private int reached;
  private long visits;

  public BreadthFirstSearch(SimpleGraph graph) {
    this.graph = graph;
    this.hops = new int[graph.vertices()];
    Arrays.fill(hops, UNREACHED);
    this.arrivalArc = new int[graph.vertices()];
    this.parent = new int[graph.vertices()];
    this.queue = new int[graph.vertices()];
  }

  /**
   * Searches from every vertex, the farthest from vertex 0 first, until {@code maxVisits} edges
   * have been visited.
   */
  public static Diameter diameter(SimpleGraph graph, long maxVisits) {
    BreadthFirstSearch search = new BreadthFirstSearch(graph).from(0);
    if (search.reached < graph.vertices()) {
      return new Diameter(false, 0, true);
    }
    int[] nearestFirst = search.queue.clone();
    int longest = 0;
    int remaining = nearestFirst.length;
    while (remaining > 0 && search.visits <= maxVisits) {
      search.from(nearestFirst[--remaining]);
      longest = Math.max(longest, search.hops[search.queue[search.reached - 1]]);
    }
    return new Diameter(true, longest, remaining == 0);
  }

  /**
   * Runs a new search. It stops once every vertex is reached, which in a dense graph is very soon.
   */
  public BreadthFirstSearch from(int source) {
    for (int at = 0; at < reached; at++) {
      hops[queue[at]] = UNREACHED;
    }
    hops[source] = 0;
    queue[0] = source;
    reached = 1;
    for (int head = 0; head < reached && reached < queue.length; head++) {
      int vertex = queue[head];
      visits += graph.degree(vertex);
      for (int arc = graph.starts()[vertex]; arc < graph.starts()[vertex + 1]; arc++) {
        int other = graph.neighbours()[arc];
        if (hops[other] == UNREACHED) {
          hops[other] = hops[vertex] + 1;
          arrivalArc[other] = arc;
          parent[other] = vertex;
          queue[reached++] = other;
        }
      }
    }
    return this;
  }

  /** The vertices that the last search reached, nearest first. */
  public IntStream reached() {
    return Arrays.stream(queue, 0, reached);
  }

  /** The arc by which the search came to a vertex, as an index of the graph's neighbours. */
  public int arrivalArc(int vertex) {
    return arrivalArc[vertex];
  }

  public int parent(int vertex) {
    return parent[vertex];
  }
}
