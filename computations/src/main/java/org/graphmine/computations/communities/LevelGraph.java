package org.graphmine.computations.communities;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Links;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.sparse.SparseRows;

/**
 * An undirected graph without loops, or one block's rows of it. A <i>node</i> is a vertex of the
 * input, or a contracted set of them.
 *
 * @param volumes for each node, the weighted degrees of its vertices together
 */
record LevelGraph(Adjacency rows, double[] volumes) implements Serializable {
  /** The simple undirected graph. An edge weighs as much as its arcs in both directions. */
  static LevelGraph of(Links links) {
    Adjacency neighbours = links.neighbours();
    double[] weights = links.sources().values() == null ? null : summedWeights(links);
    Adjacency rows = new Adjacency(neighbours.from(), neighbours.to(), neighbours.slots(), weights);
    double[] volumes = new double[rows.from().length];
    Arrays.setAll(
        volumes,
        node ->
            weights == null
                ? rows.degree(node)
                : Arrays.stream(weights, rows.from()[node], rows.to()[node]).sum());
    return new LevelGraph(rows, volumes);
  }

  private static double[] summedWeights(Links links) {
    double[] weights = new double[links.neighbours().slots().length];
    Adjacency in = links.sources();
    Adjacency out = links.targets();
    for (int vertex = 0; vertex < in.from().length; vertex++) {
      for (int edge = links.neighbours().from()[vertex]; edge < out.to()[vertex]; edge++) {
        weights[edge] =
            (edge < in.to()[vertex] ? in.value(edge) : 0)
                + (edge >= out.from()[vertex] ? out.value(edge) : 0);
      }
    }
    return weights;
  }

  int size() {
    return volumes.length;
  }

  double totalVolume() {
    return Arrays.stream(volumes).sum();
  }

  /** The weight of all rows, which leaves out the edges inside a node. */
  double totalWeight() {
    double weight = 0;
    for (int node = 0; node < size(); node++) {
      for (int edge = rows.from()[node]; edge < rows.to()[node]; edge++) {
        weight += rows.value(edge);
      }
    }
    return weight;
  }

  /** Each node as its own label. */
  int[] singletons() {
    return IntStream.range(0, size()).toArray();
  }

  /** The volume of each of some groups of the nodes. */
  double[] volumesBy(int[] groupOf, int groups) {
    double[] sums = new double[groups];
    for (int node = 0; node < size(); node++) {
      sums[groupOf[node]] += volumes[node];
    }
    return sums;
  }

  /** The nodes of each group, in ascending order. */
  SparseRows members(int[] groupOf, int groups) {
    return SparseRows.groupBy(singletons(), groups, node -> groupOf[node]);
  }

  /** For each group and for their end, the length of the rows of all groups before it. */
  int[] entriesBefore(SparseRows members) {
    int[] before = new int[members.starts().length];
    for (int group = 0; group + 1 < before.length; group++) {
      before[group + 1] = before[group];
      for (int at = members.starts()[group]; at < members.starts()[group + 1]; at++) {
        before[group + 1] += rows.degree(members.entries()[at]);
      }
    }
    return before;
  }

  /** A copy of a whole graph whose node i is this one's {@code order[i]}. */
  LevelGraph reorder(int[] order, ThreadPool threads) {
    int[] numberOf = new int[size()];
    int[] from = new int[size()];
    int[] to = new int[size()];
    for (int node = 0, used = 0; node < size(); used = to[node++]) {
      numberOf[order[node]] = node;
      from[node] = used;
      to[node] = used + rows.degree(order[node]);
    }
    int[] slots = new int[(int) rows.entries()];
    double[] weights = rows.values() == null ? null : new double[slots.length];
    Adjacency copy = new Adjacency(from, to, slots, weights);
    copy.chunks(threads)
        .forEach(
            (first, last) -> {
              for (int node = first; node < last; node++) {
                int edge = rows.from()[order[node]];
                for (int at = from[node]; at < to[node]; at++, edge++) {
                  slots[at] = numberOf[rows.slots()[edge]];
                  if (weights != null) {
                    weights[at] = rows.value(edge);
                  }
                }
              }
            });
    return new LevelGraph(copy, volumesBy(numberOf, size()));
  }

  /**
   * Makes a node of each group, and adds up the weights of the edges between two groups.
   *
   * @param groupOf for each slot its group; those of the nodes are below {@code groups}
   */
  LevelGraph contract(int[] groupOf, int groups, ThreadPool threads) {
    SparseRows members = members(groupOf, groups);
    int[] before = entriesBefore(members);
    int allGroups = Arrays.stream(groupOf).max().orElse(0) + 1;
    // Each row gets room for the most that it can need, so that one pass fills it.
    int[] from = new int[groups];
    int room = 0;
    for (int group = 0; group < groups; group++) {
      from[group] = room;
      room += Math.min(allGroups, before[group + 1] - before[group]);
    }
    int[] to = from.clone();
    int[] slots = new int[room];
    double[] weights = new double[room];
    threads
        .splitRows(before, groups)
        .forEach(
            LabelWeights::new,
            (sums, first, last) -> {
              for (int group = first; group < last; group++) {
                sums.reset(Math.min(allGroups, before[group + 1] - before[group]));
                for (int at = members.starts()[group]; at < members.starts()[group + 1]; at++) {
                  addRow(members.entries()[at], groupOf, sums);
                }
                for (int index = 0; index < sums.size(); index++) {
                  if (sums.label(index) != group) {
                    slots[to[group]] = sums.label(index);
                    weights[to[group]++] = sums.weight(index);
                  }
                }
              }
            });
    return new LevelGraph(new Adjacency(from, to, slots, weights), volumesBy(groupOf, groups));
  }

  /** Adds a node's edges to the sums, by the labels of its neighbours. */
  void addRow(int node, int[] labelOf, LabelWeights sums) {
    int[] slots = rows.slots();
    for (int edge = rows.from()[node], end = rows.to()[node]; edge < end; edge++) {
      sums.add(labelOf[slots[edge]], rows.value(edge));
    }
  }
}
