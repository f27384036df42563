package org.graphmine.computations.communities;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphmine.engine.gather.WholeGraph;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Column;
import org.graphmine.formats.sparse.SparseRows;

/**
 * The Leiden method on a graph in one JVM (Traag, Waltman and van Eck, 2019).
 *
 * <p>At each level nodes move between communities, each community is refined into connected
 * clusters, and the clusters are contracted to the nodes of the next level. The nodes of the last
 * level are the result, so every community is connected. The refinement is greedy, and without the
 * paper's test that a cluster is well connected. Sweeps, levels and passes are all bounded.
 */
final class Leiden {
  /** Beside the input: its reordered copy, and two contracted levels. */
  static final int BYTES_PER_ENTRY = 28;

  static final int BYTES_PER_NODE = 96;

  /** A level has usually less than half the nodes of the one before. */
  static final int MAX_LEVELS = 32;

  private static final int MAX_PASSES = 10;

  /** A small graph gets further passes, until they have covered this many entries of rows. */
  private static final long ENTRIES_IN_ALL_PASSES = 10_000_000;

  /** A large graph gets a second pass if the first leaves this share of the weight cut. */
  private static final double CUT_FOR_SECOND_PASS = 0.1;

  private static final int DEGREE_CLASS_BITS = 6;

  private final double penalty;
  private final ThreadPool threads;

  /** The weight between communities after the last pass, counted at both ends. */
  private double cut;

  private Leiden(double penalty, ThreadPool threads) {
    this.penalty = penalty;
    this.threads = threads;
  }

  /** The factor of the product of two volumes in the modularity, in units of weight. */
  static double penalty(double resolution, double totalVolume) {
    return totalVolume == 0 ? 0 : resolution / totalVolume;
  }

  /** For each vertex, the smallest id in its community. */
  static Column.Ids label(
      WholeGraph whole, double resolution, long seed, IdOrder idOrder, ThreadPool threads) {
    IdList ids = whole.results().ids();
    int[] order = visitingOrder(whole, seed);
    LevelGraph graph = LevelGraph.of(whole.links()).reorder(order, threads);
    int[] communityOf = communities(graph, graph.singletons(), resolution, threads);
    int[] smallest = new int[graph.size()];
    Arrays.fill(smallest, -1);
    VertexId id = new VertexId();
    VertexId least = new VertexId();
    for (int node = 0; node < order.length; node++) {
      int known = smallest[communityOf[node]];
      if (known < 0 || idOrder.compare(ids.get(order[node], id), ids.get(known, least)) < 0) {
        smallest[communityOf[node]] = order[node];
      }
    }
    int[] choices = new int[order.length];
    for (int node = 0; node < order.length; node++) {
      choices[order[node]] = smallest[communityOf[node]];
    }
    return new Column.Ids(ids, choices);
  }

  /**
   * Low degrees first, and at random within a doubling of the degree. It depends on the ids and not
   * on the vertices' numbers, and keeps the most often read labels together in the cache.
   */
  private static int[] visitingOrder(WholeGraph whole, long seed) {
    long[] keys = new long[whole.size()];
    VertexId id = new VertexId();
    for (int vertex = 0; vertex < keys.length; vertex++) {
      int degree = whole.links().neighbours().degree(vertex);
      long degreeClass = (long) Integer.SIZE - Integer.numberOfLeadingZeros(degree);
      long hash = whole.results().ids().get(vertex, id).hash(seed);
      keys[vertex] = degreeClass << (Long.SIZE - DEGREE_CLASS_BITS) | hash >>> DEGREE_CLASS_BITS;
    }
    int[] order = IntStream.range(0, keys.length).toArray();
    LongArrays.radixSortIndirect(order, keys, false);
    return order;
  }

  /** For each node its community, from a first assignment. Labels are below the number of nodes. */
  static int[] communities(LevelGraph graph, int[] initial, double resolution, ThreadPool threads) {
    Leiden leiden = new Leiden(penalty(resolution, graph.totalVolume()), threads);
    long affordable = ENTRIES_IN_ALL_PASSES / (graph.rows().entries() + graph.size() + 1);
    long passes = Math.max(2, Math.min(MAX_PASSES, affordable));
    int[] communityOf = initial;
    for (int pass = 0; pass < passes; pass++) {
      int[] before = communityOf;
      communityOf = leiden.pass(graph, before.clone());
      boolean littleToGain =
          affordable < 2 && leiden.cut < CUT_FOR_SECOND_PASS * graph.totalVolume();
      if (littleToGain || Arrays.equals(before, communityOf)) {
        break;
      }
    }
    return communityOf;
  }

  private int[] pass(LevelGraph input, int[] initial) {
    LevelGraph graph = input;
    int[] communityOf = initial;
    int[] nodeOf = input.singletons();
    for (int level = 0; level < MAX_LEVELS; level++) {
      new LocalMoving(graph, penalty, communityOf).run(threads);
      int[] clusterOf = refine(graph, communityOf);
      int clusters = renumber(clusterOf);
      if (clusters == graph.size()) {
        break;
      }
      Arrays.setAll(nodeOf, vertex -> clusterOf[nodeOf[vertex]]);
      renumber(communityOf);
      int[] ofCluster = new int[clusters];
      for (int node = 0; node < graph.size(); node++) {
        ofCluster[clusterOf[node]] = communityOf[node];
      }
      communityOf = ofCluster;
      graph = graph.contract(clusterOf, clusters, threads);
    }
    cut = graph.totalWeight();
    return nodeOf;
  }

  /**
   * Splits each community into connected clusters: a node that is still alone joins the best
   * cluster among its neighbours. One thread does all of a community.
   */
  private int[] refine(LevelGraph graph, int[] communityOf) {
    SparseRows members = graph.members(communityOf, graph.size());
    int[] clusterOf = graph.singletons();
    double[] volumes = graph.volumes().clone();
    boolean[] joined = new boolean[graph.size()];
    threads
        .splitRows(graph.entriesBefore(members), graph.size())
        .forEach(
            () -> new MoveFinder(graph, penalty, clusterOf, volumes),
            (finder, first, last) -> {
              for (int at = members.starts()[first]; at < members.starts()[last]; at++) {
                int node = members.entries()[at];
                int target = joined[node] ? node : finder.bestInPart(node, communityOf);
                if (target != node) {
                  clusterOf[node] = target;
                  volumes[target] += graph.volumes()[node];
                  joined[target] = true;
                }
              }
            });
    return clusterOf;
  }

  /** Numbers the labels from 0 in the order in which they occur, and returns how many there are. */
  private static int renumber(int[] labels) {
    int[] numberOf = new int[labels.length];
    int count = 0;
    for (int at = 0; at < labels.length; at++) {
      if (numberOf[labels[at]] == 0) {
        numberOf[labels[at]] = ++count;
      }
      labels[at] = numberOf[labels[at]] - 1;
    }
    return count;
  }
}
