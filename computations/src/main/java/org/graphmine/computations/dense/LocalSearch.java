package org.graphmine.computations.dense;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graphmine.computations.peeling.BucketQueue;
import org.graphmine.formats.read.SimpleGraph;
import org.jspecify.annotations.Nullable;

/**
 * Maximises the edge surplus by iterated local search. From each of many start sets, hill climbing
 * adds or removes the vertex with the highest gain until no move gains. The best set is then
 * repeatedly perturbed at random and improved again, to escape local optima.
 *
 * <p>The work is bounded by the number of edges visited, not by time, so a seed determines the
 * result.
 */
final class LocalSearch {
  private static final int STARTS_OF_EACH_KIND = 400;
  private static final int PERTURBATIONS = 300;
  private static final long VISITS_FOR_STARTS = 120_000_000;
  private static final long VISITS_FOR_PERTURBATIONS = 40_000_000;

  /** The tolerance for rounding errors in gains, which are multiples of α plus integers. */
  private static final double EPSILON = 1e-7;

  private final SimpleGraph graph;
  private final Objective.QuasiClique objective;
  private final BitSet pinned;
  private final BitSet members = new BitSet();

  /** For each vertex, the number of its neighbours that are members. */
  private final int[] memberNeighbours;

  // Keyed by that count: the members that are not pinned, and the non-members next to a member.
  private final BucketQueue removable;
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
    this.memberNeighbours = new int[graph.vertices()];
    this.removable = new BucketQueue(graph.vertices());
    this.addable = new BucketQueue(graph.vertices());
  }

  /**
   * The best set reached from the given sets, and from the neighbourhoods of the pinned vertices
   * and of those with the highest start score or degree.
   */
  BitSet best(List<BitSet> given, double[] startScores, long seed) {
    given.forEach(this::improveFrom);
    int[] byScore = topVertices(vertex -> startScores[vertex]);
    int[] byDegree = topVertices(graph::degree);
    pinned.stream()
        .limit(STARTS_OF_EACH_KIND)
        .forEach(vertex -> improveFrom(neighbourhood(vertex)));
    for (int rank = 0;
        rank < byDegree.length && (rank == 0 || visits < VISITS_FOR_STARTS);
        rank++) {
      improveFrom(neighbourhood(byScore[rank]));
      improveFrom(neighbourhood(byDegree[rank]));
    }
    visits = 0;
    SplittableRandom random = new SplittableRandom(seed);
    for (int round = 0; round < PERTURBATIONS && visits < VISITS_FOR_PERTURBATIONS; round++) {
      improveFrom(perturbBest(random));
    }
    return best;
  }

  private int[] topVertices(IntToDoubleFunction score) {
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

  /** Replaces a random fraction of the best set with neighbours of its members. */
  private BitSet perturbBest(SplittableRandom random) {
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

  private void improveFrom(BitSet start) {
    BitSet differences = (BitSet) start.clone();
    differences.or(pinned);
    differences.xor(members);
    differences.stream().forEach(this::toggle);
    for (int move; (move = bestMove()) != BucketQueue.NONE; ) {
      toggle(move);
    }
    double value = objective.value(size, edges);
    boolean smallerTie = value > bestValue - EPSILON && size < best.cardinality();
    if (size > 0 && (value > bestValue + EPSILON || smallerTie)) {
      bestValue = value;
      best = (BitSet) members.clone();
    }
  }

  /** A removal may have zero gain, but an addition must gain, so the search cannot cycle. */
  private int bestMove() {
    int toAdd = addable.highest();
    int toRemove = size > 1 ? removable.lowest() : BucketQueue.NONE;
    double addGain =
        toAdd == BucketQueue.NONE ? -1 : memberNeighbours[toAdd] - objective.alpha() * size;
    double removeGain =
        toRemove == BucketQueue.NONE
            ? -1
            : objective.alpha() * (size - 1) - memberNeighbours[toRemove];
    if (addGain > EPSILON && addGain >= removeGain) {
      return toAdd;
    }
    return removeGain > -EPSILON ? toRemove : BucketQueue.NONE;
  }

  private void toggle(int vertex) {
    int change = members.get(vertex) ? -1 : 1;
    dequeue(vertex);
    members.flip(vertex);
    enqueue(vertex);
    size += change;
    edges += (long) change * memberNeighbours[vertex];
    visits += graph.degree(vertex);
    for (int at = graph.starts()[vertex]; at < graph.starts()[vertex + 1]; at++) {
      int other = graph.neighbours()[at];
      dequeue(other);
      memberNeighbours[other] += change;
      enqueue(other);
    }
  }

  private void enqueue(int vertex) {
    BucketQueue queue = queueOf(vertex);
    if (queue != null) {
      queue.add(vertex, memberNeighbours[vertex]);
    }
  }

  private void dequeue(int vertex) {
    BucketQueue queue = queueOf(vertex);
    if (queue != null) {
      queue.remove(vertex, memberNeighbours[vertex]);
    }
  }

  private @Nullable BucketQueue queueOf(int vertex) {
    if (members.get(vertex)) {
      return pinned.get(vertex) ? null : removable;
    }
    return memberNeighbours[vertex] > 0 ? addable : null;
  }
}
