package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.graphmine.formats.sparse.SparseRows;
import org.graphmine.partitioners.scoring.NeighbourCounts;

/** A graph with one vertex for each cluster of a finer graph, and the mapping between the two. */
final class Contraction {
  final WeightedGraph coarse;
  private final int[] clusterOf;

  private Contraction(WeightedGraph coarse, int[] clusterOf) {
    this.coarse = coarse;
    this.clusterOf = clusterOf;
  }

  /** Contracts clusters that are numbered from 0 without gaps. */
  static Contraction of(WeightedGraph fine, int[] clusterOf) {
    int clusters = Arrays.stream(clusterOf).max().orElseThrow() + 1;
    int[] weights = new int[clusters];
    int[] vertices = new int[clusterOf.length];
    Arrays.setAll(vertices, vertex -> vertex);
    SparseRows members = SparseRows.groupBy(vertices, clusters, vertex -> clusterOf[vertex]);
    int[] starts = new int[clusters + 1];
    int[] neighbours = new int[(int) Math.min(fine.arcs(), (long) clusters * clusters)];
    int[] edgeWeights = new int[neighbours.length];
    NeighbourCounts neighbourCounts = new NeighbourCounts(clusters);
    int arcs = 0;
    for (int cluster = 0; cluster < clusters; cluster++) {
      for (int at = members.starts()[cluster]; at < members.starts()[cluster + 1]; at++) {
        int member = members.entries()[at];
        weights[cluster] += fine.weights[member];
        fine.countNeighbours(member, clusterOf, neighbourCounts);
      }
      for (int index = 0; index < neighbourCounts.size(); index++) {
        int other = neighbourCounts.label(index);
        if (other != cluster) {
          neighbours[arcs] = other;
          edgeWeights[arcs++] = neighbourCounts.count(other);
        }
      }
      neighbourCounts.clear();
      starts[cluster + 1] = arcs;
    }
    neighbours = IntArrays.trim(neighbours, arcs);
    edgeWeights = IntArrays.trim(edgeWeights, arcs);
    return new Contraction(new WeightedGraph(starts, neighbours, weights, edgeWeights), clusterOf);
  }

  /** Composes this with a contraction of its coarse graph, dropping the intermediate level. */
  Contraction then(Contraction next) {
    return new Contraction(next.coarse, toFine(next.clusterOf));
  }

  /** Gives each cluster the label that its members share. */
  int[] toCoarse(int[] fineLabels) {
    int[] labels = new int[coarse.vertices()];
    for (int vertex = 0; vertex < clusterOf.length; vertex++) {
      labels[clusterOf[vertex]] = fineLabels[vertex];
    }
    return labels;
  }

  /** Gives each vertex the label of its cluster. */
  int[] toFine(int[] coarseLabels) {
    return Arrays.stream(clusterOf).map(cluster -> coarseLabels[cluster]).toArray();
  }
}
