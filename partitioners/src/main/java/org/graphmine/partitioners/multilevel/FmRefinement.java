package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import org.graphmine.partitioners.multilevel.MutablePartition.Move;

/**
 * Many small Fiduccia-Mattheyses searches, each started at one boundary vertex (multi-try FM:
 * Sanders and Schulz, 2011). A search moves the neighbours of moved vertices, best first, even if
 * the cut grows, and then takes back the moves made after its lowest cut. That straightens the
 * boundaries in a mesh, where a long run of moves gains nothing until its last one.
 *
 * <p>The cut never grows, and no vertex moves to a part in which it does not fit.
 */
final class FmRefinement {
  private static final int MAX_ROUNDS = 5;

  /** A search ends after this many moves that did not lower its cut. */
  private static final int MAX_IDLE_MOVES = 60;

  private final MutablePartition partition;
  private final WeightedGraph graph;
  private final Random random;
  private final VertexQueue queue = new VertexQueue();
  private final IntArrayList moved = new IntArrayList();
  private final IntArrayList sources = new IntArrayList();

  /** By vertex, the last search that moved it. Searches are numbered from 1. */
  private final int[] lastSearch;

  private int search;

  /** How many more arcs the moves may visit. It bounds the time on a graph with hubs. */
  private long budget;

  private FmRefinement(MutablePartition partition, Random random) {
    this.partition = partition;
    this.graph = partition.graph;
    this.random = random;
    this.lastSearch = new int[graph.vertices()];
    this.budget = graph.arcs();
  }

  static void run(MutablePartition partition, Random random) {
    FmRefinement refinement = new FmRefinement(partition, random);
    long before = Long.MAX_VALUE;
    for (int round = 0; round < MAX_ROUNDS && partition.cut() < before; round++) {
      before = partition.cut();
      refinement.searchFromBoundary();
    }
  }

  private void searchFromBoundary() {
    int earlierSearches = search;
    for (int start : IntArrays.shuffle(partition.boundary(), random)) {
      if (budget > 0 && lastSearch[start] <= earlierSearches) {
        searchFrom(start);
      }
    }
  }

  /** The search also ends when the cut has grown by more than the weight of the start's edges. */
  private void searchFrom(int start) {
    search++;
    queue.clear();
    moved.clear();
    sources.clear();
    enqueue(start);
    long bestCut = partition.cut();

    int keptMoves = 0;
    while (moved.size() - keptMoves < MAX_IDLE_MOVES
        && partition.cut() - bestCut <= graph.weightedDegrees[start]
        && moveNext()) {
      if (partition.cut() < bestCut) {
        bestCut = partition.cut();
        keptMoves = moved.size();
      }
    }
    while (moved.size() > keptMoves) {
      partition.move(moved.popInt(), sources.popInt());
    }
  }

  /** Makes the best move in the queue, and returns whether there was one. */
  private boolean moveNext() {
    while (!queue.isEmpty()) {
      int vertex = queue.poll();
      if (lastSearch[vertex] == search || partition.isAloneInPart(vertex)) {
        continue;
      }
      Move move = bestMove(vertex);
      if (!isUseful(vertex, move)) {
        continue;
      }
      if (queue.hasHigherPriority(move.gain())) {
        queue.add(vertex, move.gain());
      } else {
        apply(vertex, move.target());
        return true;
      }
    }
    return false;
  }

  private void apply(int vertex, int target) {
    moved.add(vertex);
    sources.add(partition.partOf(vertex));
    lastSearch[vertex] = search;
    budget -= graph.degree(vertex);
    partition.move(vertex, target);
    for (int at = graph.starts[vertex]; at < graph.starts[vertex + 1]; at++) {
      int other = graph.neighbours[at];
      if (lastSearch[other] != search && partition.partOf(other) != target) {
        enqueue(other);
      }
    }
  }

  private void enqueue(int vertex) {
    Move move = bestMove(vertex);
    if (isUseful(vertex, move)) {
      queue.add(vertex, move.gain());
    }
  }

  private Move bestMove(int vertex) {
    return partition.bestMove(vertex, partition.cap - graph.weights[vertex]);
  }

  /** Whether the move is to a part that holds a neighbour. */
  private boolean isUseful(int vertex, Move move) {
    return move.gain() > -partition.internalWeight(vertex);
  }
}
