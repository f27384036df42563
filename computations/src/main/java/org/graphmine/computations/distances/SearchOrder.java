package org.graphmine.computations.distances;

import java.util.Arrays;
import org.graphmine.engine.block.Adjacency;

/**
 * A whole graph's vertices, renumbered in breadth-first order. Neighbours then lie close in memory,
 * whatever their ids, and each component is one range.
 *
 * @param original for each new number, the old one
 * @param component for each new number, the first new number of its component
 */
record SearchOrder(int[] original, int[] component) {
  static SearchOrder of(Adjacency neighbours) {
    int vertices = neighbours.from().length;
    SearchOrder order = new SearchOrder(new int[vertices], new int[vertices]);
    HopSearch search = new HopSearch(neighbours, vertices);
    int[] hops = HopSearch.unreached(vertices);
    for (int vertex = 0, first = 0; vertex < vertices; vertex++) {
      if (hops[vertex] == HopSearch.UNREACHED) {
        search.run(hops, vertex);
        for (int place = 0; place < search.lowered(); place++) {
          order.original[first + place] = search.loweredSlot(place);
          order.component[first + place] = first;
        }
        first += search.lowered();
      }
    }
    return order;
  }

  /** A copy of some edges, in the new numbers. */
  Adjacency renumber(Adjacency edges) {
    int[] numbers = new int[original.length];
    for (int vertex = 0; vertex < original.length; vertex++) {
      numbers[original[vertex]] = vertex;
    }
    int[] from = new int[original.length];
    int[] slots = new int[(int) edges.entries()];
    for (int vertex = 0, used = 0; vertex < original.length; vertex++) {
      from[vertex] = used;
      for (int edge = edges.from()[original[vertex]]; edge < edges.to()[original[vertex]]; edge++) {
        slots[used++] = numbers[edges.slots()[edge]];
      }
    }
    int[] to = new int[original.length];
    Arrays.setAll(to, vertex -> from[vertex] + edges.degree(original[vertex]));
    return new Adjacency(from, to, slots);
  }
}
