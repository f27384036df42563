package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.ints.IntHeapIndirectPriorityQueue;
import java.util.stream.IntStream;
import org.graphmine.partitioners.scoring.NeighbourCounts;

/**
 * A partition under refinement. It keeps the cut, the loads and the weight of each vertex's edges
 * into each part up to date as vertices move.
 *
 * <p>Those weights are stored only for vertices with at least half as many neighbours as there are
 * parts. For the others they are counted on demand, so memory does not grow with the number of
 * parts.
 */
final class MutablePartition {
  private static final int NO_ROW = -1;

  /** A target part, and by how much the cut would decrease. */
  record Move(int target, int gain) {}

  final WeightedGraph graph;
  final int parts;
  final long cap;
  private final int[] partOf;
  private final int[] loads;
  private final int[] sizes;
  private final IntHeapIndirectPriorityQueue byLoad;
  private final int[] internalWeights;
  private final int[] rowStarts;
  private final int[] rows;
  private final NeighbourCounts neighbourCounts;
  private long cut;
  private long overload;

  MutablePartition(WeightedGraph graph, int parts, long cap, int[] start) {
    this.graph = graph;
    this.parts = parts;
    this.cap = cap;
    partOf = start.clone();
    loads = new int[parts];
    sizes = new int[parts];
    internalWeights = new int[partOf.length];
    rowStarts = new int[partOf.length];
    neighbourCounts = new NeighbourCounts(parts);
    int cells = 0;
    for (int vertex = 0; vertex < partOf.length; vertex++) {
      loads[partOf[vertex]] += graph.weights[vertex];
      sizes[partOf[vertex]]++;
      boolean stored = graph.degree(vertex) >= parts / 2.0 && cells < Integer.MAX_VALUE - 8 * parts;
      rowStarts[vertex] = stored ? cells : NO_ROW;
      cells += stored ? parts : 0;
    }
    rows = new int[cells];
    initialiseCounts();
    byLoad = new IntHeapIndirectPriorityQueue(loads, IntStream.range(0, parts).toArray());
    overload = IntStream.range(0, parts).mapToLong(this::excess).sum();
  }

  private void initialiseCounts() {
    for (int vertex = 0; vertex < partOf.length; vertex++) {
      neighbourCounts.clear();
      graph.countNeighbours(vertex, partOf, neighbourCounts);
      internalWeights[vertex] = neighbourCounts.count(partOf[vertex]);
      cut += graph.weightedDegrees[vertex] - internalWeights[vertex];
      for (int index = 0; rowStarts[vertex] != NO_ROW && index < neighbourCounts.size(); index++) {
        rows[rowStarts[vertex] + neighbourCounts.label(index)] =
            neighbourCounts.count(neighbourCounts.label(index));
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

  /** By how much a part exceeds the cap. */
  long excess(int part) {
    return Math.max(0, loads[part] - cap);
  }

  int lightest() {
    return byLoad.first();
  }

  long cut() {
    return cut;
  }

  /** The sum of the {@link #excess} of all parts. */
  long overload() {
    return overload;
  }

  /** The vertices that have a neighbour in another part. */
  int[] boundary() {
    return IntStream.range(0, partOf.length)
        .filter(vertex -> internalWeights[vertex] < graph.weightedDegrees[vertex])
        .toArray();
  }

  /** Whether the vertex's part would be empty without it. */
  boolean isAloneInPart(int vertex) {
    return sizes[partOf[vertex]] == 1;
  }

  /** The weight of the edges from a vertex into its own part. */
  int internalWeight(int vertex) {
    return internalWeights[vertex];
  }

  /** The weight of a vertex's edges into each part, valid until the next call on this partition. */
  NeighbourCounts neighbourCounts(int vertex) {
    neighbourCounts.clear();
    int row = rowStarts[vertex];
    if (row == NO_ROW) {
      graph.countNeighbours(vertex, partOf, neighbourCounts);
    } else {
      for (int part = 0; part < parts; part++) {
        if (rows[row + part] > 0) {
          neighbourCounts.add(part, rows[row + part]);
        }
      }
    }
    return neighbourCounts;
  }

  /**
   * The move to the other part that the vertex has the most edge weight into, among those with a
   * load of at most {@code maxLoad}. If it has no neighbour in any of them, the move to the
   * lightest part, which may be its own.
   */
  Move bestMove(int vertex, long maxLoad) {
    int own = partOf[vertex];
    int row = rowStarts[vertex];
    int choices = row == NO_ROW ? neighbourCounts(vertex).size() : parts;
    int best = lightest();
    int bestWeight = 0;
    for (int index = 0; index < choices; index++) {
      int part = row == NO_ROW ? neighbourCounts.label(index) : index;
      int weight = row == NO_ROW ? neighbourCounts.count(part) : rows[row + part];
      if (weight >= bestWeight
          && part != own
          && loads[part] <= maxLoad
          && (weight > bestWeight || loads[part] < loads[best])) {
        best = part;
        bestWeight = weight;
      }
    }
    return new Move(best, bestWeight - internalWeights[vertex]);
  }

  /** Moves a vertex to another part, whether or not it fits. */
  void move(int vertex, int target) {
    int source = partOf[vertex];
    int weightToTarget = 0;
    for (int at = graph.starts[vertex], end = graph.starts[vertex + 1]; at < end; at++) {
      int other = graph.neighbours[at];
      int weight = graph.edgeWeight(at);
      int joined = partOf[other] == target ? weight : 0;
      weightToTarget += joined;
      internalWeights[other] += joined - (partOf[other] == source ? weight : 0);
      int row = rowStarts[other];
      if (row != NO_ROW) {
        rows[row + source] -= weight;
        rows[row + target] += weight;
      }
    }
    cut += internalWeights[vertex] - weightToTarget;
    internalWeights[vertex] = weightToTarget;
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

  /** Returns to an earlier {@link #snapshot}. */
  void restore(ScoredPartition snapshot) {
    for (int vertex = 0; vertex < partOf.length; vertex++) {
      if (partOf[vertex] != snapshot.partOf()[vertex]) {
        move(vertex, snapshot.partOf()[vertex]);
      }
    }
  }

  ScoredPartition snapshot() {
    return new ScoredPartition(partOf.clone(), overload, cut);
  }
}
