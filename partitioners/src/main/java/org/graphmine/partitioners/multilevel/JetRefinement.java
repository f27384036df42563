package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.graphmine.partitioners.multilevel.MutablePartition.Move;

/**
 * Climbs out of local minima by moving many vertices at once, also at a loss and also into full
 * parts, and then restoring the balance (Jet: Gilbert, Madduri, Boman and Rajamanickam, 2024).
 */
final class JetRefinement {
  private static final int NONE = -1;

  /**
   * When to stop.
   *
   * @param rounds how many in a row may pass without progress
   * @param progress the share of the best cut that a round must get below
   */
  record Patience(int rounds, double progress) {}

  private final MutablePartition partition;
  private final WeightedGraph graph;
  private final Rebalancing rebalancing;
  private final int[] targets;
  private final int[] gains;
  private final int[] restsUntil;
  private final IntArrayList proposed = new IntArrayList();
  private final IntArrayList confirmed = new IntArrayList();
  private int round;

  JetRefinement(MutablePartition partition) {
    this.partition = partition;
    this.graph = partition.graph;
    this.rebalancing = new Rebalancing(partition);
    this.targets = new int[graph.vertices()];
    this.gains = new int[graph.vertices()];
    this.restsUntil = new int[graph.vertices()];
    Arrays.fill(targets, NONE);
  }

  /**
   * The best partition met, the present one included.
   *
   * @param daring the share of its tie to its own part that a vertex may propose to lose
   */
  ScoredPartition run(double daring, Patience patience) {
    ScoredPartition best = partition.snapshot();
    for (int idle = 0; idle < patience.rounds() && best.cut() + best.overload() > 0; idle++) {
      round++;
      propose(daring);
      moveConfirmed();
      rebalancing.run();
      ScoredPartition now = partition.snapshot();
      if (now.overload() <= best.overload() && now.cut() < patience.progress() * best.cut()) {
        idle = -1;
      }
      best = best.or(now);
    }
    return best;
  }

  private void propose(double daring) {
    proposed.clear();
    for (int vertex = 0; vertex < targets.length; vertex++) {
      int ownTie = partition.ownTie(vertex);
      int otherTies = graph.strengths[vertex] - ownTie;
      int leastGain = -(int) (daring * ownTie);
      if (otherTies > 0 && otherTies - ownTie >= leastGain && restsUntil[vertex] < round) {
        Move move = partition.bestMove(vertex, Long.MAX_VALUE);
        if (move.gain() >= leastGain) {
          targets[vertex] = move.target();
          gains[vertex] = move.gain();
          proposed.add(vertex);
        }
      }
    }
  }

  /** Makes the moves that would lose nothing if all better proposals were carried out. */
  private void moveConfirmed() {
    confirmed.clear();
    for (int index = 0; index < proposed.size(); index++) {
      if (gainInTurn(proposed.getInt(index)) >= 0) {
        confirmed.add(proposed.getInt(index));
      }
    }
    for (int index = 0; index < confirmed.size(); index++) {
      int vertex = confirmed.getInt(index);
      if (!partition.isLast(vertex)) {
        partition.move(vertex, targets[vertex]);
        restsUntil[vertex] = round + 1;
      }
    }
    proposed.forEach(vertex -> targets[vertex] = NONE);
  }

  private int gainInTurn(int vertex) {
    int source = partition.partOf(vertex);
    int target = targets[vertex];
    int gain = 0;
    for (int at = graph.starts[vertex], end = graph.starts[vertex + 1]; at < end; at++) {
      int other = graph.neighbours[at];
      int part = goesBefore(other, vertex) ? targets[other] : partition.partOf(other);
      gain += graph.edgeWeight(at) * ((part == target ? 1 : 0) - (part == source ? 1 : 0));
    }
    return gain;
  }

  private boolean goesBefore(int other, int vertex) {
    return targets[other] != NONE
        && (gains[other] > gains[vertex] || (gains[other] == gains[vertex] && other < vertex));
  }
}
