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
 * Peels a distributed graph in rounds, until so few edges are left that one worker can have them
 * (Bahmani, Kumar and Vassilvitskii, 2012). A round takes two supersteps: remove, then count.
 */
final class DistributedPeeling implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String VERTICES = "peeling.vertices";
  private static final String DEGREES = "peeling.degrees";
  private static final String STARTS = "peeling.starts";
  private static final int STILL_THERE = Integer.MAX_VALUE;

  /** A rough round removes vertices of up to this many times the mean degree. */
  private static final double ROUGHNESS = 1.05;

  /** Beyond this degree a start's neighbourhood is hardly small, and is not spared. */
  private static final int LARGEST_START = 2000;

  /**
   * A manner of peeling has run its course when a round removes less than this share of the edges.
   */
  private static final double LEAST_PROGRESS = 0.002;

  /** How vertices are chosen for removal. Each manner gives way to a rougher one when it stalls. */
  private enum Manner {
    /** Only vertices that cannot be in the subgraph of the highest average degree. */
    SAFE,
    /** Vertices of low degree, but none near a good start. */
    SPARING,
    /** Any vertex of low degree. */
    ROUGH,
    /** The same, only to meet a denser set, which makes more vertices safe. It is then undone. */
    SCOUTING
  }

  /** What was left at the start of a round. */
  record Round(int number, long vertices, long edges, double value) implements Serializable {}

  private final Dense dense;
  private final Block block;
  private final BitSet pinned;
  private final double[] promise;
  private final BitSet spared = new BitSet();

  /** For each slot, the round that removed it. Round 0 removes the earlier groups. */
  private final int[] removedIn;

  private final int[] degrees;
  private Manner manner;
  private int round;
  private int scoutedFrom;
  private long edgesBefore = Long.MAX_VALUE;
  private @Nullable Round best;

  DistributedPeeling(
      Dense dense, Block block, BitSet pinned, double[] promise, IntPredicate taken) {
    this.dense = dense;
    this.block = block;
    this.pinned = pinned;
    this.promise = promise;
    this.removedIn = new int[block.boundary().slots()];
    Arrays.setAll(removedIn, slot -> slot < block.size() && taken.test(slot) ? 0 : STILL_THERE);
    this.degrees = new int[block.size()];
    this.manner =
        dense.objective() instanceof Objective.AverageDegree ? Manner.SAFE : Manner.SPARING;
  }

  boolean isLeft(int slot) {
    return removedIn[slot] == STILL_THERE;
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
            isLeft(vertex) && neighbours.degree(vertex) <= LARGEST_START ? promise[vertex] : 0);
    superstep
        .totals()
        .merge(STARTS, TopVertices.of(block.results().ids(), candidates, block.graph().idOrder()));
    return following -> announceStarts(then, following);
  }

  private Step announceStarts(Step then, Superstep superstep) {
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
    block.boundary().shareSome(starts::get, (vertex, out) -> {}, superstep);
    return following -> {
      block.boundary().receiveSome((slot, in) -> starts.set(slot), following);
      IntPredicate isNear =
          vertex -> starts.get(vertex) || countNeighbours(vertex, starts::get) > 0;
      block
          .links()
          .neighbours()
          .chunks(following.threads())
          .map((from, to) -> IntStream.range(from, to).filter(isNear).toArray())
          .forEach(near -> Arrays.stream(near).forEach(spared::set));
      return tellRemovals(then, following);
    };
  }

  private Step tellRemovals(Step then, Superstep superstep) {
    block
        .boundary()
        .shareSome(vertex -> removedIn[vertex] == round, (vertex, out) -> {}, superstep);
    return following -> count(then, following);
  }

  private Step count(Step then, Superstep superstep) {
    block.boundary().receiveSome((slot, in) -> removedIn[slot] = round, superstep);
    block.links().neighbours().chunks(superstep.threads()).forEach(this::countDegrees);
    long left = 0;
    for (int vertex = 0; vertex < degrees.length; vertex++) {
      // A vertex without edges is in no best set. No other vertex needs to hear that it has gone.
      if (isLeft(vertex) && degrees[vertex] == 0 && !pinned.get(vertex)) {
        removedIn[vertex] = round;
      }
      left += isLeft(vertex) ? 1 : 0;
    }
    superstep
        .totals()
        .add(VERTICES, left)
        .add(DEGREES, Arrays.stream(degrees).asLongStream().sum());
    return following -> remove(then, following);
  }

  private void countDegrees(int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      degrees[vertex] = isLeft(vertex) ? countNeighbours(vertex, this::isLeft) : 0;
    }
  }

  private int countNeighbours(int vertex, IntPredicate kind) {
    Adjacency neighbours = block.links().neighbours();
    int count = 0;
    for (int edge = neighbours.from()[vertex], end = neighbours.to()[vertex]; edge < end; edge++) {
      count += kind.test(neighbours.slots()[edge]) ? 1 : 0;
    }
    return count;
  }

  private Step remove(Step then, Superstep superstep) {
    long vertices = superstep.gathered().getLong(VERTICES);
    long edges = superstep.gathered().getLong(DEGREES) / 2;
    // Pinned vertices stay whatever happens, and so do the edges among them.
    boolean fits = edges <= dense.gatheredEdges() || vertices == dense.containing().size();
    if (fits && manner != Manner.SCOUTING) {
      return then.run(superstep);
    }
    block.reporter().progress("peeling, %,d edges left".formatted(edges));
    Round now =
        new Round(++round, vertices, edges, dense.objective().value(Math.max(1, vertices), edges));
    best = best == null || now.value > best.value ? now : best;
    if (fits) {
      undoScouting();
      return tellRemovals(then, superstep);
    }
    if (edges > (1 - LEAST_PROGRESS) * edgesBefore) {
      roughen(edges);
    }
    edgesBefore = edges;
    double safeBelow = best.value / 2;
    double roughUpTo = ROUGHNESS * 2 * edges / vertices;
    for (int vertex = 0; vertex < degrees.length; vertex++) {
      if (isLeft(vertex) && !pinned.get(vertex) && goes(vertex, safeBelow, roughUpTo)) {
        removedIn[vertex] = round;
      }
    }
    return tellRemovals(then, superstep);
  }

  private void undoScouting() {
    Arrays.setAll(
        removedIn, slot -> removedIn[slot] >= scoutedFrom ? STILL_THERE : removedIn[slot]);
    manner = Manner.SAFE;
    edgesBefore = Long.MAX_VALUE;
  }

  private void roughen(long edges) {
    if (dense.search() != Search.EXACT) {
      manner = Manner.ROUGH;
    } else if (scoutedFrom == 0) {
      manner = Manner.SCOUTING;
      scoutedFrom = round;
    } else if (manner == Manner.SAFE) {
      throw new BadInputException(
          "the core that holds the densest subgraph has %,d edges, and one worker is sent at most %,d. Use --method peeling, which comes within about half, or raise --gather."
              .formatted(edges, dense.gatheredEdges()));
    }
  }

  /** A coin saves half of the vertices of low degree, or a regular graph would go in one round. */
  private boolean goes(int vertex, double safeBelow, double roughUpTo) {
    if (manner == Manner.SAFE) {
      return degrees[vertex] < safeBelow;
    }
    return degrees[vertex] <= roughUpTo
        && !(manner == Manner.SPARING && spared.get(vertex))
        && block.results().ids().get(vertex, new VertexId()).hash(block.seed() * 1000 + round) < 0;
  }
}
