package org.graphmine.computations.dense;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphmine.engine.aggregate.TopVertices;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.VertexId;
import org.jspecify.annotations.Nullable;

/**
 * Peels a distributed graph in rounds, until the remaining edges fit on one worker (Bahmani, Kumar
 * and Vassilvitskii, 2012). A round takes two supersteps: remove, then count.
 */
final class DistributedPeeling implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String VERTICES = "peeling.vertices";
  private static final String DEGREES = "peeling.degrees";
  private static final String STARTS = "peeling.starts";
  private static final int NOT_REMOVED = Integer.MAX_VALUE;

  /** A low-degree vertex has at most this multiple of the mean degree. */
  private static final double LOW_DEGREE_FACTOR = 1.05;

  /** A vertex of higher degree is no start vertex: its neighbourhood is too large to protect. */
  private static final int MAX_START_DEGREE = 2000;

  /** A mode has stalled when a round removes less than this fraction of the edges. */
  private static final double MIN_PROGRESS = 0.002;

  /** How vertices are chosen for removal. When a mode stalls, a more aggressive one takes over. */
  private enum RemovalMode {
    /** Only vertices that cannot be in the subgraph of the highest average degree. */
    SAFE,
    /**
     * Vertices of low degree, except the start vertices of the local search and their neighbours.
     */
    LOW_DEGREE_UNPROTECTED,
    /** Any vertex of low degree. */
    LOW_DEGREE,
    /**
     * As {@link #LOW_DEGREE}, but only to find a denser set, whose density lets {@link #SAFE}
     * remove more. These removals are then undone.
     */
    TRIAL
  }

  /** The size and objective value of the remaining graph at the start of a round. */
  record Round(int number, long vertices, long edges, double value) implements Serializable {}

  private final Dense dense;
  private final Block block;
  private final BitSet pinned;
  private final double[] startScores;
  private final BitSet protectedVertices = new BitSet();

  /** For each slot, the round that removed it. Round 0 removes the earlier groups. */
  private final int[] removedIn;

  private final int[] degrees;
  private RemovalMode mode;
  private int round;
  private int firstTrialRound;
  private long edgesBefore = Long.MAX_VALUE;
  private @Nullable Round best;

  DistributedPeeling(
      Dense dense, Block block, BitSet pinned, double[] startScores, IntPredicate inEarlierGroup) {
    this.dense = dense;
    this.block = block;
    this.pinned = pinned;
    this.startScores = startScores;
    this.removedIn = new int[block.boundary().slots()];
    Arrays.setAll(
        removedIn, slot -> slot < block.size() && inEarlierGroup.test(slot) ? 0 : NOT_REMOVED);
    this.degrees = new int[block.size()];
    this.mode =
        dense.objective() instanceof Objective.AverageDegree
            ? RemovalMode.SAFE
            : RemovalMode.LOW_DEGREE_UNPROTECTED;
  }

  boolean isRemaining(int slot) {
    return removedIn[slot] == NOT_REMOVED;
  }

  /** The best of the sets that were too large to gather, if there were any. */
  @Nullable Round bestRound() {
    return best;
  }

  boolean wasInBestRound(int vertex) {
    return removedIn[vertex] >= requireNonNull(best).number;
  }

  Step start(Step then, Superstep superstep) {
    double[] candidates = new double[block.size()];
    Adjacency neighbours = block.links().neighbours();
    Arrays.setAll(
        candidates,
        vertex ->
            isRemaining(vertex) && neighbours.degree(vertex) <= MAX_START_DEGREE
                ? startScores[vertex]
                : 0);
    superstep
        .totals()
        .merge(STARTS, TopVertices.of(block.results().ids(), candidates, block.graph().idOrder()));
    return following -> protectStarts(then, following);
  }

  private Step protectStarts(Step then, Superstep superstep) {
    Set<VertexId> chosen =
        superstep.gathered().get(STARTS, TopVertices.class).entries().stream()
            .filter(top -> top.value().doubleValue() > 0)
            .map(top -> VertexId.of(top.vertex()))
            .collect(Collectors.toSet());
    VertexId id = new VertexId();
    BitSet starts = new BitSet();
    IntStream.range(0, block.size())
        .filter(
            vertex -> pinned.get(vertex) || chosen.contains(block.results().ids().get(vertex, id)))
        .forEach(starts::set);
    block.boundary().shareSelected(starts::get, (vertex, out) -> {}, superstep);
    return following -> {
      block.boundary().receiveSelected((slot, in) -> starts.set(slot), following);
      IntPredicate isNear =
          vertex -> starts.get(vertex) || countNeighbours(vertex, starts::get) > 0;
      block
          .links()
          .neighbours()
          .chunks(following.threads())
          .map((from, to) -> IntStream.range(from, to).filter(isNear).toArray())
          .forEach(near -> Arrays.stream(near).forEach(protectedVertices::set));
      return sendRemovals(then, following);
    };
  }

  private Step sendRemovals(Step then, Superstep superstep) {
    block
        .boundary()
        .shareSelected(vertex -> removedIn[vertex] == round, (vertex, out) -> {}, superstep);
    return following -> count(then, following);
  }

  private Step count(Step then, Superstep superstep) {
    block.boundary().receiveSelected((slot, in) -> removedIn[slot] = round, superstep);
    block.links().neighbours().chunks(superstep.threads()).forEach(this::countDegrees);
    long remaining = 0;
    for (int vertex = 0; vertex < degrees.length; vertex++) {
      // An isolated vertex is in no best set, and has no neighbour to notify of its removal.
      if (isRemaining(vertex) && degrees[vertex] == 0 && !pinned.get(vertex)) {
        removedIn[vertex] = round;
      }
      remaining += isRemaining(vertex) ? 1 : 0;
    }
    superstep
        .totals()
        .add(VERTICES, remaining)
        .add(DEGREES, Arrays.stream(degrees).asLongStream().sum());
    return following -> remove(then, following);
  }

  private void countDegrees(int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      degrees[vertex] = isRemaining(vertex) ? countNeighbours(vertex, this::isRemaining) : 0;
    }
  }

  private int countNeighbours(int vertex, IntPredicate filter) {
    Adjacency neighbours = block.links().neighbours();
    int count = 0;
    for (int edge = neighbours.from()[vertex], end = neighbours.to()[vertex]; edge < end; edge++) {
      count += filter.test(neighbours.slots()[edge]) ? 1 : 0;
    }
    return count;
  }

  private Step remove(Step then, Superstep superstep) {
    long vertices = superstep.gathered().getLong(VERTICES);
    long edges = superstep.gathered().getLong(DEGREES) / 2;
    // Pinned vertices and the edges among them are never removed.
    boolean fits = edges <= dense.gatheredEdges() || vertices == dense.containing().size();
    if (fits && mode != RemovalMode.TRIAL) {
      return then.run(superstep);
    }
    block.reporter().progress("peeling, %,d edges left".formatted(edges));
    Round now =
        new Round(++round, vertices, edges, dense.objective().value(Math.max(1, vertices), edges));
    best = best == null || now.value > best.value ? now : best;
    if (fits) {
      undoTrial();
      return sendRemovals(then, superstep);
    }
    if (edges > (1 - MIN_PROGRESS) * edgesBefore) {
      escalate(edges);
    }
    edgesBefore = edges;
    double safeBelow = best.value / 2;
    double maxLowDegree = LOW_DEGREE_FACTOR * 2 * edges / vertices;
    for (int vertex = 0; vertex < degrees.length; vertex++) {
      if (isRemaining(vertex)
          && !pinned.get(vertex)
          && shouldRemove(vertex, safeBelow, maxLowDegree)) {
        removedIn[vertex] = round;
      }
    }
    return sendRemovals(then, superstep);
  }

  private void undoTrial() {
    Arrays.setAll(
        removedIn, slot -> removedIn[slot] >= firstTrialRound ? NOT_REMOVED : removedIn[slot]);
    mode = RemovalMode.SAFE;
    edgesBefore = Long.MAX_VALUE;
  }

  private void escalate(long edges) {
    if (dense.search() != Search.EXACT) {
      mode = RemovalMode.LOW_DEGREE;
    } else if (firstTrialRound == 0) {
      mode = RemovalMode.TRIAL;
      firstTrialRound = round;
    } else if (mode == RemovalMode.SAFE) {
      throw new BadInputException(
          "the core that holds the densest subgraph has %,d edges, and one worker is sent at most %,d. Use --method peeling, which reaches about half the optimum or more, or raise --gather."
              .formatted(edges, dense.gatheredEdges()));
    }
  }

  /**
   * Only a random half of the low-degree vertices is removed, or a regular graph would vanish in
   * one round.
   */
  private boolean shouldRemove(int vertex, double safeBelow, double maxLowDegree) {
    if (mode == RemovalMode.SAFE) {
      return degrees[vertex] < safeBelow;
    }
    return degrees[vertex] <= maxLowDegree
        && !(mode == RemovalMode.LOW_DEGREE_UNPROTECTED && protectedVertices.get(vertex))
        && block.results().ids().get(vertex, new VertexId()).hash(block.seed() * 1000 + round) < 0;
  }
}
