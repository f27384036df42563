package org.graphmine.partitioners.distributed;

import static java.util.Objects.requireNonNull;
import static org.graphmine.partitioners.scoring.NeighbourCounts.UNPLACED;

import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.partitioners.Balance;
import org.graphmine.partitioners.Goal;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.Penalty;
import org.graphmine.partitioners.scoring.NeighbourCounts;
import org.graphmine.partitioners.scoring.PartChoice;
import org.jspecify.annotations.Nullable;

/**
 * Fennel's choice for a block that cannot see what the others are doing in the same superstep.
 *
 * <p>The cap holds because each block may fill only its share of a part's remaining room. The
 * penalty stays fair because a block assumes that all the others move as much weight as it does.
 */
final class BatchPlacer implements Serializable {
  private static final long serialVersionUID = 1;

  /** For each slot. */
  final int[] partOf;

  private final Adjacency neighbours;
  private final Balance balance;
  private final Penalty firstPenalty;
  private Penalty penalty;
  private final long cap;

  // The rest is by part.
  private final long[] loads;
  private final long[] moves;
  private final long[] room;

  /** What the load is thought to be, or infinity where there is no room. */
  private final double[] crowding;

  private final NeighbourCounts counts;
  private transient @Nullable DoubleHeapIndirectPriorityQueue byCrowding;
  private int sharers = 1;

  BatchPlacer(Goal goal, double gamma, Block block) {
    GraphFacts graph = block.graph();
    this.cap = goal.cap(graph.vertices(), graph.edges());
    this.penalty = Penalty.of(goal, gamma, graph.vertices(), graph.edges());
    this.firstPenalty = penalty;
    this.balance = goal.balance();
    this.neighbours = block.links().neighbours();
    this.partOf = new int[block.boundary().slots()];
    Arrays.fill(partOf, UNPLACED);
    this.loads = new long[goal.parts()];
    this.moves = new long[goal.parts()];
    this.room = new long[goal.parts()];
    this.counts = new NeighbourCounts(goal.parts());
    this.crowding = new double[goal.parts()];
  }

  /** The weight that this block has added to each part since the last call. */
  long[] takeMoves() {
    long[] taken = moves.clone();
    Arrays.fill(moves, 0);
    byCrowding = null;
    return taken;
  }

  /** Takes in the moves of all blocks. */
  void addMoves(long[] all) {
    Arrays.setAll(loads, part -> loads[part] + all[part]);
  }

  void temper(Order order, double progress) {
    penalty = firstPenalty.tempered(order, progress);
  }

  /** Starts a batch in which so many blocks place vertices. */
  void beginBatch(int blocks) {
    sharers = blocks;
    Arrays.setAll(room, part -> Math.max(0, cap - loads[part]) / sharers);
    Arrays.setAll(crowding, this::crowdingOf);
    byCrowding =
        new DoubleHeapIndirectPriorityQueue(crowding, IntStream.range(0, room.length).toArray());
  }

  /** Places a vertex, or moves one that has a part. Says whether there was room. */
  boolean place(int vertex) {
    int weight = weight(vertex);
    int current = partOf[vertex];
    if (current != UNPLACED) {
      move(current, -weight);
    }
    counts.recount(neighbours.slots(), neighbours.from()[vertex], neighbours.to()[vertex], partOf);
    int lightest = requireNonNull(byCrowding).first();
    int best =
        PartChoice.among(
            current,
            counts.size() + 1,
            index -> index < counts.size() ? counts.label(index) : lightest,
            part -> room[part] >= weight,
            part -> penalty.score(counts.count(part), weight, expectedLoad(part)));
    if (best != UNPLACED) {
      assign(vertex, best);
    }
    return best != UNPLACED;
  }

  /** Under edge balance a vertex may fit nowhere. It then goes to the lightest part. */
  void placeAnywhere(int vertex) {
    if (!place(vertex)) {
      int lightest = 0;
      for (int part = 1; part < loads.length; part++) {
        lightest = expectedLoad(part) < expectedLoad(lightest) ? part : lightest;
      }
      assign(vertex, lightest);
    }
  }

  void assign(int vertex, int part) {
    partOf[vertex] = part;
    move(part, weight(vertex));
  }

  private void move(int part, int weight) {
    moves[part] += weight;
    room[part] -= weight;
    crowding[part] = crowdingOf(part);
    if (byCrowding != null) {
      byCrowding.changed(part);
    }
  }

  private double crowdingOf(int part) {
    return room[part] > 0 ? expectedLoad(part) : Double.POSITIVE_INFINITY;
  }

  private double expectedLoad(int part) {
    return (double) Math.max(0, loads[part] + sharers * moves[part]);
  }

  private int weight(int vertex) {
    return balance.weight(neighbours.degree(vertex));
  }
}
