package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.ints.IntHeapIndirectPriorityQueue;
import java.util.stream.IntStream;
import org.graphmine.partitioners.scoring.NeighbourCounts;

/**
 * A partition under refinement. It keeps the cut, the loads and each vertex's <em>ties</em>, the
 * weight of its edges into each part, up to date as vertices move.
 *
 * <p>Only a vertex with at least half as many neighbours as there are parts has its ties stored.
 * The others' are counted when asked for, so memory does not grow with the number of parts.
 */
final class MutablePartition {
  private static final int NO_ROW = -1;

  /** A part to go to, and by how much the cut would fall. */
  record Move(int target, int gain) {}

  final WeightedGraph graph;
  final int parts;
  final long cap;
  private final int[] partOf;
  private final int[] loads;
  private final int[] sizes;
  private final IntHeapIndirectPriorityQueue byLoad;
  private final int[] ownTies;
  private final int[] rowStarts;
  private final int[] rows;
  private final NeighbourCounts ties;
  private long cut;
  private long overload;

  MutablePartition(WeightedGraph graph, int parts, long cap, int[] start) {
    this.graph = graph;
    this.parts = parts;
    this.cap = cap;
    partOf = start.clone();
    loads = new int[parts];
    sizes = new int[parts];
    ownTies = new int[partOf.length];
    rowStarts = new int[partOf.length];
    ties = new NeighbourCounts(parts);
    int cells = 0;
    for (int vertex = 0; vertex < partOf.length; vertex++) {
      loads[partOf[vertex]] += graph.weights[vertex];
      sizes[partOf[vertex]]++;
      boolean stored = graph.degree(vertex) >= parts / 2.0 && cells < Integer.MAX_VALUE - 8 * parts;
      rowStarts[vertex] = stored ? cells : NO_ROW;
      cells += stored ? parts : 0;
    }
    rows = new int[cells];
    countTies();
    byLoad = new IntHeapIndirectPriorityQueue(loads, IntStream.range(0, parts).toArray());
    overload = IntStream.range(0, parts).mapToLong(this::excess).sum();
  }

  private void countTies() {
    for (int vertex = 0; vertex < partOf.length; vertex++) {
      ties.clear();
      graph.countNeighbours(vertex, partOf, ties);
      ownTies[vertex] = ties.count(partOf[vertex]);
      cut += graph.strengths[vertex] - ownTies[vertex];
      for (int index = 0; rowStarts[vertex] != NO_ROW && index < ties.size(); index++) {
        rows[rowStarts[vertex] + ties.label(index)] = ties.count(ties.label(index));
      }
    }
    cut /= 2;
  }

  int partOf(int vertex) {
    return partOf[vertex];
  }

  int load(int part) {
    return loads[part];
  }

  long excess(int part) {
    return Math.max(0, loads[part] - cap);
  }

  int lightest() {
    return byLoad.first();
  }

  long cut() {
    return cut;
  }

  long overload() {
    return overload;
  }

  /** Whether the vertex's part would be empty without it. */
  boolean isLast(int vertex) {
    return sizes[partOf[vertex]] == 1;
  }

  int ownTie(int vertex) {
    return ownTies[vertex];
  }

  /** The ties of a vertex, valid until the next call on this partition. */
  NeighbourCounts ties(int vertex) {
    ties.clear();
    int row = rowStarts[vertex];
    if (row == NO_ROW) {
      graph.countNeighbours(vertex, partOf, ties);
    } else {
      for (int part = 0; part < parts; part++) {
        if (rows[row + part] > 0) {
          ties.add(part, rows[row + part]);
        }
      }
    }
    return ties;
  }

  /**
   * The move to the most strongly tied other part whose load is at most {@code maxLoad}. If the
   * vertex has a neighbour in no such part, the move to the lightest part, which may be its own.
   */
  Move bestMove(int vertex, long maxLoad) {
    int own = partOf[vertex];
    int row = rowStarts[vertex];
    int choices = row == NO_ROW ? ties(vertex).size() : parts;
    int best = lightest();
    int bestTie = 0;
    for (int index = 0; index < choices; index++) {
      int part = row == NO_ROW ? ties.label(index) : index;
      int tie = row == NO_ROW ? ties.count(part) : rows[row + part];
      if (tie >= bestTie
          && part != own
          && loads[part] <= maxLoad
          && (tie > bestTie || loads[part] < loads[best])) {
        best = part;
        bestTie = tie;
      }
    }
    return new Move(best, bestTie - ownTies[vertex]);
  }

  /** Moves a vertex to another part, whether or not it fits. */
  void move(int vertex, int target) {
    int source = partOf[vertex];
    int newTie = 0;
    for (int at = graph.starts[vertex], end = graph.starts[vertex + 1]; at < end; at++) {
      int other = graph.neighbours[at];
      int weight = graph.edgeWeight(at);
      int joined = partOf[other] == target ? weight : 0;
      newTie += joined;
      ownTies[other] += joined - (partOf[other] == source ? weight : 0);
      int row = rowStarts[other];
      if (row != NO_ROW) {
        rows[row + source] -= weight;
        rows[row + target] += weight;
      }
    }
    cut += ownTies[vertex] - newTie;
    ownTies[vertex] = newTie;
    partOf[vertex] = target;
    resize(source, -1, -graph.weights[vertex]);
    resize(target, 1, graph.weights[vertex]);
  }

  private void resize(int part, int vertices, int weight) {
    overload -= excess(part);
    sizes[part] += vertices;
    loads[part] += weight;
    overload += excess(part);
    byLoad.changed(part);
  }

  ScoredPartition snapshot() {
    return new ScoredPartition(partOf.clone(), overload, cut);
  }
}
