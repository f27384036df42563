package org.graphmine.computations.strong;

import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.BitSet;
import org.graphmine.engine.block.Adjacency;

/**
 * The strong components in topological order: no arc leads to a component with a lower number.
 *
 * @param sources for each vertex, where its arcs come from
 * @param members the vertices, component by component
 * @param starts where each component begins among the members, and where the last one ends
 */
record Condensation(Adjacency sources, int[] componentOf, int[] members, int[] starts) {
  int count() {
    return starts.length - 1;
  }

  int size(int component) {
    return starts[component + 1] - starts[component];
  }

  int leastMember(int component, IntComparator order) {
    int least = members[starts[component]];
    for (int at = starts[component] + 1; at < starts[component + 1]; at++) {
      if (order.compare(members[at], least) < 0) {
        least = members[at];
      }
    }
    return least;
  }

  /** The number of vertices outside a component that have a path to it. */
  long verticesReaching(int target) {
    BitSet reaching = new BitSet(count());
    reaching.set(target);
    long vertices = 0;
    for (int component = target; component >= 0; component--) {
      if (reaching.get(component)) {
        vertices += size(component);
        markSources(component, reaching);
      }
    }
    return vertices - size(target);
  }

  /** The number of vertices outside a component that it has a path to. */
  long verticesReachedFrom(int source) {
    BitSet reached = new BitSet(count());
    reached.set(source);
    long vertices = 0;
    for (int component = source + 1; component < count(); component++) {
      if (hasSourceAmong(component, reached)) {
        vertices += size(component);
        reached.set(component);
      }
    }
    return vertices;
  }

  private void markSources(int component, BitSet marked) {
    for (int at = starts[component]; at < starts[component + 1]; at++) {
      for (int edge = sources.from()[members[at]]; edge < sources.to()[members[at]]; edge++) {
        marked.set(componentOf[sources.slots()[edge]]);
      }
    }
  }

  private boolean hasSourceAmong(int component, BitSet marked) {
    for (int at = starts[component]; at < starts[component + 1]; at++) {
      for (int edge = sources.from()[members[at]]; edge < sources.to()[members[at]]; edge++) {
        if (marked.get(componentOf[sources.slots()[edge]])) {
          return true;
        }
      }
    }
    return false;
  }
}
