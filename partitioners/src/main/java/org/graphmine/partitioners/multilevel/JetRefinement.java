package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.graphmine.partitioners.multilevel.MutablePartition.Move;

/**
 * Escapes local minima by moving many vertices at once, even if a move increases the cut or
 * overloads a part, and then restoring the balance (Jet: Gilbert, Madduri, Boman and Rajamanickam,
 * 2024).
 */
final class JetRefinement {
  private static final int NONE = -1;

  /**
   * When to stop.
   *
   * @param idleRounds the number of consecutive rounds without progress after which to stop
   * @param cutRatio a round makes progress if its cut is below this fraction of the best cut
   */
  record StoppingRule(int idleRounds, double cutRatio) {}

  private final MutablePartition partition;
  private final WeightedGraph graph;
  private final Rebalancing rebalancing;
  private final int[] targets;
  private final int[] gains;
  private final int[] lockedUntil;
  private final IntArrayList proposed = new IntArrayList();
  private final IntArrayList confirmed = new IntArrayList();
  private int round;

  JetRefinement(MutablePartition partition) {
    this.partition = partition;
    this.graph = partition.graph;
    this.rebalancing = new Rebalancing(partition);
    this.targets = new int[graph.vertices()];
    this.gains = new int[graph.vertices()];
    this.lockedUntil = new int[graph.vertices()];
    Arrays.fill(targets, NONE);
  }

  /**
   * Returns the best partition seen, including the initial one.
   *
   * @param lossTolerance by how much a proposed move may increase the cut, as a fraction of the
   *     vertex's internal weight
   */
  ScoredPartition run(double lossTolerance, StoppingRule stoppingRule) {
    ScoredPartition best = partition.snapshot();
    for (int idle = 0;
        idle < stoppingRule.idleRounds() && best.cut() + best.overload() > 0;
        idle++) {
      round++;
      propose(lossTolerance);
      moveConfirmed();
      rebalancing.run();
      ScoredPartition now = partition.snapshot();
      if (now.overload() <= best.overload() && now.cut() < stoppingRule.cutRatio() * best.cut()) {
        idle = -1;
      }
      best = best.better(now);
    }
    return best;
  }

  private void propose(double lossTolerance) {
    proposed.clear();
    for (int vertex = 0; vertex < targets.length; vertex++) {
      int internalWeight = partition.internalWeight(vertex);
      int externalWeight = graph.weightedDegrees[vertex] - internalWeight;
      int minGain = -(int) (lossTolerance * internalWeight);
      if (externalWeight > 0
          && externalWeight - internalWeight >= minGain
          && lockedUntil[vertex] < round) {
        Move move = partition.bestMove(vertex, Long.MAX_VALUE);
        if (move.gain() >= minGain) {
          targets[vertex] = move.target();
          gains[vertex] = move.gain();
          proposed.add(vertex);
        }
      }
    }
  }

  /**
   * Makes the moves that would not increase the cut if all proposals of higher gain were made
   * first.
   */
  private void moveConfirmed() {
    confirmed.clear();
    for (int index = 0; index < proposed.size(); index++) {
      if (gainAfterEarlierMoves(proposed.getInt(index)) >= 0) {
        confirmed.add(proposed.getInt(index));
      }
    }
    for (int index = 0; index < confirmed.size(); index++) {
      int vertex = confirmed.getInt(index);
      if (!partition.isAloneInPart(vertex)) {
        partition.move(vertex, targets[vertex]);
        lockedUntil[vertex] = round + 1;
      }
    }
    proposed.forEach(vertex -> targets[vertex] = NONE);
  }

  private int gainAfterEarlierMoves(int vertex) {
    int source = partition.partOf(vertex);
    int target = targets[vertex];
    int gain = 0;
    for (int at = graph.starts[vertex], end = graph.starts[vertex + 1]; at < end; at++) {
      int other = graph.neighbours[at];
      int part = movesBefore(other, vertex) ? targets[other] : partition.partOf(other);
      gain += graph.edgeWeight(at) * ((part == target ? 1 : 0) - (part == source ? 1 : 0));
    }
    return gain;
  }

  private boolean movesBefore(int other, int vertex) {
    return targets[other] != NONE
        && (gains[other] > gains[vertex] || (gains[other] == gains[vertex] && other < vertex));
  }
}
