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
  private final NeighbourCounts neighbourCounts;

  /** The cluster that each vertex would join if there were no cap. */
  private final int[] preferred;

  private Clustering(WeightedGraph graph, int[] regions, long cap, Random random) {
    this.graph = graph;
    this.regions = regions;
    this.cap = cap;
    this.random = random;
    this.clusterOf = new int[graph.vertices()];
    this.loads = graph.weights.clone();
    this.neighbourCounts = new NeighbourCounts(graph.vertices());
    this.preferred = new int[graph.vertices()];
    Arrays.setAll(clusterOf, vertex -> vertex);
  }

  /** The cluster of each vertex, numbered from 0 without gaps. No cluster spans two regions. */
  static int[] of(WeightedGraph graph, int[] regions, long cap, Random random) {
    Clustering clustering = new Clustering(graph, regions, cap, random);
    int[] order = clustering.lowDegreesFirst();
    for (int round = 0; round < ROUNDS; round++) {
      for (int vertex : order) {
        clustering.joinBestCluster(vertex);
      }
    }
    clustering.groupSingletons(order);
    return clustering.renumber();
  }

  /**
   * A random order among the degrees between two powers of two, so that hubs choose after the other
   * vertices.
   */
  private int[] lowDegreesFirst() {
    int[] shuffled = IntArrays.shuffle(clusterOf.clone(), random);
    return SparseRows.groupBy(shuffled, Integer.SIZE, this::degreeClass).entries();
  }

  private int degreeClass(int vertex) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(graph.degree(vertex));
  }

  private void joinBestCluster(int vertex) {
    graph.countNeighbours(vertex, clusterOf, neighbourCounts);
    int weight = graph.weights[vertex];
    int best = clusterOf[vertex];
    loads[best] -= weight;
    int bestCount = neighbourCounts.count(best);
    int preferredCount = 0;
    preferred[vertex] = NONE;
    // Starting at a random index breaks ties at random.
    int index = neighbourCounts.size() == 0 ? 0 : random.nextInt(neighbourCounts.size());
    for (int left = neighbourCounts.size(); left > 0; left--) {
      index = index + 1 == neighbourCounts.size() ? 0 : index + 1;
      int cluster = neighbourCounts.label(index);
      int count = neighbourCounts.count(cluster);
      if (count > preferredCount) {
        preferred[vertex] = cluster;
        preferredCount = count;
      }
      if (count > bestCount
          && loads[cluster] + weight <= cap
          && regions[cluster] == regions[vertex]) {
        best = cluster;
        bestCount = count;
      }
    }
    clusterOf[vertex] = best;
    loads[best] += weight;
    neighbourCounts.clear();
  }

  /**
   * Groups singleton clusters that prefer the same cluster (two-hop clustering): the leaves of a
   * hub whose cluster is full, and isolated vertices. It stops when the number of vertices is
   * halved, since contracting these groups removes no edge from the cut.
   */
  private void groupSingletons(int[] order) {
    long surplus = Arrays.stream(loads).filter(load -> load > 0).count() - order.length / 2;
    Long2IntMap openGroups = new Long2IntOpenHashMap();
    for (int vertex : order) {
      int own = clusterOf[vertex];
      int weight = graph.weights[vertex];
      if (loads[own] != weight || (surplus <= 0 && graph.degree(vertex) > 0)) {
        continue;
      }
      long key = (long) preferred[vertex] << Integer.SIZE | regions[vertex];
      int group = openGroups.getOrDefault(key, NONE);
      if (group == NONE || loads[group] + weight > cap) {
        openGroups.put(key, own);
      } else {
        clusterOf[vertex] = group;
        loads[group] += weight;
        loads[own] = 0;
        surplus--;
      }
    }
  }

  private int[] renumber() {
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
