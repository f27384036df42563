package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Random;
import org.graphmine.formats.sparse.SparseRows;
import org.graphmine.partitioners.scoring.NeighbourCounts;

/**
 * Finds the clusters to contract, by label propagation under a cap on their weight (Meyerhenke,
 * Sanders and Schulz, 2014). Unlike a matching, it shrinks a graph with hubs quickly.
 */
final class Clustering {
  private static final int ROUNDS = 2;
  private static final int NONE = -1;

  private final WeightedGraph graph;
  private final int[] regions;
  private final long cap;
  private final Random random;
  private final int[] clusterOf;
  private final int[] loads;
  private final NeighbourCounts ties;

  /** The cluster that each vertex would join if there were no cap. */
  private final int[] favourites;

  private Clustering(WeightedGraph graph, int[] regions, long cap, Random random) {
    this.graph = graph;
    this.regions = regions;
    this.cap = cap;
    this.random = random;
    this.clusterOf = new int[graph.vertices()];
    this.loads = graph.weights.clone();
    this.ties = new NeighbourCounts(graph.vertices());
    this.favourites = new int[graph.vertices()];
    Arrays.setAll(clusterOf, vertex -> vertex);
  }

  /** The cluster of each vertex, numbered from 0 without gaps. No cluster spans two regions. */
  static int[] of(WeightedGraph graph, int[] regions, long cap, Random random) {
    Clustering clustering = new Clustering(graph, regions, cap, random);
    int[] order = clustering.lowDegreesFirst();
    for (int round = 0; round < ROUNDS; round++) {
      for (int vertex : order) {
        clustering.joinStrongest(vertex);
      }
    }
    clustering.groupLoners(order);
    return clustering.numbered();
  }

  /** A random order within each power of two, so that hubs choose when the rest has settled. */
  private int[] lowDegreesFirst() {
    int[] shuffled = IntArrays.shuffle(clusterOf.clone(), random);
    return SparseRows.groupBy(shuffled, Integer.SIZE, this::degreeClass).entries();
  }

  private int degreeClass(int vertex) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(graph.degree(vertex));
  }

  private void joinStrongest(int vertex) {
    graph.countNeighbours(vertex, clusterOf, ties);
    int weight = graph.weights[vertex];
    int best = clusterOf[vertex];
    loads[best] -= weight;
    int bestTie = ties.count(best);
    int favouriteTie = 0;
    favourites[vertex] = NONE;
    // Starting anywhere in the list breaks ties at random.
    int index = ties.size() == 0 ? 0 : random.nextInt(ties.size());
    for (int left = ties.size(); left > 0; left--) {
      index = index + 1 == ties.size() ? 0 : index + 1;
      int cluster = ties.label(index);
      int tie = ties.count(cluster);
      if (tie > favouriteTie) {
        favourites[vertex] = cluster;
        favouriteTie = tie;
      }
      if (tie > bestTie && loads[cluster] + weight <= cap && regions[cluster] == regions[vertex]) {
        best = cluster;
        bestTie = tie;
      }
    }
    clusterOf[vertex] = best;
    loads[best] += weight;
    ties.clear();
  }

  /**
   * Groups vertices that stayed alone and have the same favourite: the leaves of a full hub, and
   * those with no edge. It stops when the graph is halved, since these groups hide no edge.
   */
  private void groupLoners(int[] order) {
    long surplus = Arrays.stream(loads).filter(load -> load > 0).count() - order.length / 2;
    Long2IntMap open = new Long2IntOpenHashMap();
    for (int vertex : order) {
      int own = clusterOf[vertex];
      int weight = graph.weights[vertex];
      if (loads[own] != weight || (surplus <= 0 && graph.degree(vertex) > 0)) {
        continue;
      }
      long kind = (long) favourites[vertex] << Integer.SIZE | regions[vertex];
      int group = open.getOrDefault(kind, NONE);
      if (group == NONE || loads[group] + weight > cap) {
        open.put(kind, own);
      } else {
        clusterOf[vertex] = group;
        loads[group] += weight;
        loads[own] = 0;
        surplus--;
      }
    }
  }

  private int[] numbered() {
    int[] numbers = new int[clusterOf.length];
    Arrays.fill(numbers, NONE);
    int count = 0;
    for (int vertex = 0; vertex < clusterOf.length; vertex++) {
      if (numbers[clusterOf[vertex]] == NONE) {
        numbers[clusterOf[vertex]] = count++;
      }
      clusterOf[vertex] = numbers[clusterOf[vertex]];
    }
    return clusterOf;
  }
}
