package org.graphmine.computations.dense;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graphmine.formats.read.SimpleGraph;
import org.jspecify.annotations.Nullable;

/**
 * Climbs the edge surplus from many starts. A climb adds or drops whichever vertex gains most,
 * until none gains. The best set is then shaken, and climbed from again, which gets it off small
 * peaks.
 *
 * <p>The effort is bounded by a count of edges visited, not by the clock, so a seed has one answer.
 */
final class LocalSearch {
  private static final int STARTS_OF_EACH_KIND = 400;
  private static final int SHAKES = 300;
  private static final long VISITS_FOR_STARTS = 120_000_000;
  private static final long VISITS_FOR_SHAKES = 40_000_000;

  /** Gains are sums of thirds and the like, so zero is not always exactly that. */
  private static final double ROUNDING = 1e-7;

  private final SimpleGraph graph;
  private final Objective.QuasiClique objective;
  private final BitSet pinned;
  private final BitSet members = new BitSet();

  /** Each vertex's neighbours among the members. */
  private final int[] inside;

  // By that count: the members that may be dropped, and the others that have such a neighbour.
  private final BucketQueue droppable;
  private final BucketQueue addable;

  private int size;
  private long edges;
  private long visits;
  private BitSet best = new BitSet();
  private double bestValue = Double.NEGATIVE_INFINITY;

  LocalSearch(SimpleGraph graph, Objective.QuasiClique objective, BitSet pinned) {
    this.graph = graph;
    this.objective = objective;
    this.pinned = pinned;
    this.inside = new int[graph.vertices()];
    this.droppable = new BucketQueue(graph.vertices());
    this.addable = new BucketQueue(graph.vertices());
  }

  /**
   * The best set reached from the given ones, and from the neighbourhoods of promising vertices.
   */
  BitSet best(List<BitSet> given, double[] promise, long seed) {
    given.forEach(this::climbFrom);
    int[] byPromise = ranked(vertex -> promise[vertex]);
    int[] byDegree = ranked(graph::degree);
    pinned.stream().limit(STARTS_OF_EACH_KIND).forEach(vertex -> climbFrom(neighbourhood(vertex)));
    for (int rank = 0;
        rank < byDegree.length && (rank == 0 || visits < VISITS_FOR_STARTS);
        rank++) {
      climbFrom(neighbourhood(byPromise[rank]));
      climbFrom(neighbourhood(byDegree[rank]));
    }
    visits = 0;
    SplittableRandom random = new SplittableRandom(seed);
    for (int shake = 0; shake < SHAKES && visits < VISITS_FOR_SHAKES; shake++) {
      climbFrom(shaken(random));
    }
    return best;
  }

  private int[] ranked(IntToDoubleFunction score) {
    int[] vertices = IntStream.range(0, graph.vertices()).toArray();
    IntArrays.stableSort(
        vertices, (a, b) -> Double.compare(score.applyAsDouble(b), score.applyAsDouble(a)));
    return Arrays.copyOf(vertices, Math.min(vertices.length, STARTS_OF_EACH_KIND));
  }

  private BitSet neighbourhood(int vertex) {
    BitSet set = new BitSet();
    set.set(vertex);
    Arrays.stream(graph.neighbours(), graph.starts()[vertex], graph.starts()[vertex + 1])
        .forEach(set::set);
    return set;
  }

  /** Swaps a random share of the best set for neighbours of its members. */
  private BitSet shaken(SplittableRandom random) {
    BitSet set = new BitSet();
    double share = random.nextDouble(0.5);
    for (int member : best.stream().toArray()) {
      if (random.nextDouble() >= share) {
        set.set(member);
      }
      if (random.nextDouble() < 2 * share && graph.degree(member) > 0) {
        set.set(graph.neighbours()[graph.starts()[member] + random.nextInt(graph.degree(member))]);
      }
    }
    return set;
  }

  private void climbFrom(BitSet start) {
    BitSet differences = (BitSet) start.clone();
    differences.or(pinned);
    differences.xor(members);
    differences.stream().forEach(this::toggle);
    for (int move; (move = bestMove()) != BucketQueue.NONE; ) {
      toggle(move);
    }
    double value = objective.value(size, edges);
    boolean smallerTie = value > bestValue - ROUNDING && size < best.cardinality();
    if (size > 0 && (value > bestValue + ROUNDING || smallerTie)) {
      bestValue = value;
      best = (BitSet) members.clone();
    }
  }

  /** A member that adds nothing is dropped. As an addition must gain, a climb cannot cycle. */
  private int bestMove() {
    int joiner = addable.highest();
    int leaver = size > 1 ? droppable.lowest() : BucketQueue.NONE;
    double joining = joiner == BucketQueue.NONE ? -1 : inside[joiner] - objective.alpha() * size;
    double leaving =
        leaver == BucketQueue.NONE ? -1 : objective.alpha() * (size - 1) - inside[leaver];
    if (joining > ROUNDING && joining >= leaving) {
      return joiner;
    }
    return leaving > -ROUNDING ? leaver : BucketQueue.NONE;
  }

  private void toggle(int vertex) {
    int change = members.get(vertex) ? -1 : 1;
    unlist(vertex);
    members.flip(vertex);
    list(vertex);
    size += change;
    edges += (long) change * inside[vertex];
    visits += graph.degree(vertex);
    for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
      int other = graph.neighbours()[at];
      unlist(other);
      inside[other] += change;
      list(other);
    }
  }

  private void list(int vertex) {
    BucketQueue buckets = bucketsOf(vertex);
    if (buckets != null) {
      buckets.add(vertex, inside[vertex]);
    }
  }

  private void unlist(int vertex) {
    BucketQueue buckets = bucketsOf(vertex);
    if (buckets != null) {
      buckets.remove(vertex, inside[vertex]);
    }
  }

  private @Nullable BucketQueue bucketsOf(int vertex) {
    if (members.get(vertex)) {
      return pinned.get(vertex) ? null : droppable;
    }
    return inside[vertex] > 0 ? addable : null;
  }
}
