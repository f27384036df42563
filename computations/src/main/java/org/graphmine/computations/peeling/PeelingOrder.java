package org.graphmine.computations.peeling;

import java.util.Arrays;
import java.util.BitSet;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.formats.read.SimpleGraph;

/**
 * What comes of repeatedly removing a vertex of minimum degree from a whole graph. A bucket queue
 * makes this linear in time (Matula and Beck, 1983). Internal.
 *
 * @param order the vertices, in the order of their removal
 * @param degrees for each vertex, its degree at its removal
 */
public record PeelingOrder(int[] order, int[] degrees) {

  /** Removes all vertices but the pinned ones. */
  public static PeelingOrder of(SimpleGraph graph, BitSet pinned) {
    int[] from = Arrays.copyOf(graph.starts(), graph.vertices());
    int[] to = Arrays.copyOfRange(graph.starts(), 1, graph.vertices() + 1);
    return of(new Adjacency(from, to, graph.neighbours()), pinned);
  }

  /** The same, for lists in which every slot is a vertex. */
  public static PeelingOrder of(Adjacency neighbours, BitSet pinned) {
    int vertices = neighbours.from().length;
    int[] degrees = new int[vertices];
    BucketQueue buckets = new BucketQueue(vertices);
    boolean[] dequeued = new boolean[vertices];
    for (int vertex = 0; vertex < vertices; vertex++) {
      degrees[vertex] = neighbours.degree(vertex);
      dequeued[vertex] = pinned.get(vertex);
      if (!dequeued[vertex]) {
        buckets.add(vertex, degrees[vertex]);
      }
    }
    int[] order = new int[vertices - pinned.cardinality()];
    int[] slots = neighbours.slots();
    for (int count = 0; count < order.length; count++) {
      int vertex = buckets.lowest();
      buckets.remove(vertex, degrees[vertex]);
      dequeued[vertex] = true;
      order[count] = vertex;
      for (int at = neighbours.from()[vertex], end = neighbours.to()[vertex]; at < end; at++) {
        int other = slots[at];
        if (!dequeued[other]) {
          buckets.remove(other, degrees[other]);
          buckets.add(other, --degrees[other]);
        }
      }
    }
    return new PeelingOrder(order, degrees);
  }

  /** The vertices that are left after some removals. */
  public BitSet remainingAfter(int count) {
    BitSet remaining = new BitSet();
    remaining.set(0, degrees.length);
    Arrays.stream(order, 0, count).forEach(remaining::clear);
    return remaining;
  }
}
