package org.graphmine.partitioners.streaming;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Weights;
import org.graphmine.partitioners.scoring.NeighbourCounts;
import org.graphmine.partitioners.scoring.PartChoice;

/**
 * One pass over a vertex stream. It holds the state that a {@link Heuristic} reads, and enforces
 * two rules for all heuristics: no part stays empty, and a vertex that does not fit into the chosen
 * part goes to the lightest part.
 *
 * <p>Every pass starts with empty parts. A neighbour that has not arrived yet is counted in its
 * part from the previous pass (restreaming: Nishimura and Ugander, 2013).
 */
final class StreamingPass implements PartChoice.Constraints {
  final VertexStream stream;
  final Goal goal;
  final long seed;

  /** From 0 in the first pass to 1 in the last of several. */
  final double progress;

  final int[] partOf;
  final PartLoads loads;
  final NeighbourWeights neighbours;

  private final Weights weights;
  private final double cap;
  private final BitSet placedFirst = new BitSet();
  private int placed;
  private double weight;
  private double gain;

  StreamingPass(VertexStream stream, Goal goal, long seed, double progress, int[] partOf) {
    this.stream = stream;
    this.goal = goal;
    this.seed = seed;
    this.progress = progress;
    this.partOf = partOf;
    this.weights = stream.weights();
    this.cap = weights.cap(goal);
    this.loads = new PartLoads(goal.parts());
    this.neighbours = new NeighbourWeights(goal.parts(), weights);
  }

  /**
   * Places every vertex, and returns the change in the total {@link Heuristic#affinity} of all
   * edges.
   */
  double run(Heuristic heuristic) {
    IntUnaryOperator chooser = heuristic.chooser(this);
    stream.forEach(
        (vertex, row, from, to) -> {
          if (placedFirst.get(vertex)) {
            return;
          }
          neighbours.recount(row, from, to, partOf);
          weight = weights.load(goal.balance(), vertex, to - from);
          int part = choose(vertex, from == to, chooser);
          gain += heuristic.affinity(neighbours, part);
          if (partOf[vertex] != NeighbourCounts.UNPLACED) {
            gain -= heuristic.affinity(neighbours, partOf[vertex]);
          }
          place(vertex, part);
        });
    return gain;
  }

  /**
   * Before a later pass, places the vertices that might find no room if they came last, heaviest
   * first. Each stays in its part if it fits. Any other vertex always fits into the lightest part.
   */
  void placeHeavyVerticesFirst() {
    double room = cap - weights.totalLoad(goal.balance()) / goal.parts();
    int[] heavy =
        IntStream.range(0, stream.vertices())
            .filter(vertex -> weights.ofVertex(vertex) > room)
            .toArray();
    IntArrays.mergeSort(heavy, (a, b) -> Double.compare(weights.ofVertex(b), weights.ofVertex(a)));
    for (int vertex : heavy) {
      weight = weights.ofVertex(vertex);
      place(vertex, choose(vertex, false, same -> partOf[same]));
      placedFirst.set(vertex);
    }
  }

  private void place(int vertex, int part) {
    partOf[vertex] = part;
    loads.add(part, weight);
    placed++;
  }

  private int choose(int vertex, boolean isolated, IntUnaryOperator chooser) {
    if (loads.emptyParts() == stream.vertices() - placed) {
      return loads.lightest();
    }
    // Isolated vertices of weight 0 would otherwise all go to the lightest part.
    int part = weight == 0 && isolated ? placed % goal.parts() : chooser.applyAsInt(vertex);
    return allows(part) ? part : loads.lightest();
  }

  /** By how much the heaviest part is over the cap. Only uneven vertex loads can cause that. */
  double excess() {
    double heaviest = IntStream.range(0, goal.parts()).mapToDouble(loads::of).max().orElseThrow();
    return Math.max(0, heaviest - cap);
  }

  /** How many vertices came before this one. */
  int position() {
    return placed;
  }

  /** The weight of the vertex that is arriving. */
  double weight() {
    return weight;
  }

  /** The load of a part, in units of the mean vertex weight. */
  double size(int part) {
    return loads.of(part) * (stream.vertices() / weights.totalLoad(goal.balance()));
  }

  /** The mean {@link #size} of a part at the end of the pass: n/k. */
  double meanSize() {
    return stream.vertices() / (double) goal.parts();
  }

  /** The best part for a score that rises with neighbours and falls with load, in O(degree). */
  int best(IntToDoubleFunction score) {
    return PartChoice.amongNeighbours(loads.lightest(), neighbours.counts, this, score);
  }

  /** The best part for any score, in O(k). */
  int bestOfAll(IntToDoubleFunction score) {
    return PartChoice.among(
        loads.lightest(), goal.parts(), IntUnaryOperator.identity(), this, score);
  }

  @Override
  public boolean winsTie(int part, int best) {
    return loads.isLighter(part, best);
  }

  /** Whether the arriving vertex fits under the cap. */
  @Override
  public boolean allows(int part) {
    return loads.of(part) + weight <= cap;
  }
}
