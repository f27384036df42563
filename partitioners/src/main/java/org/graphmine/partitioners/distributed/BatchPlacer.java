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
 * Places a block's vertices by Fennel's score while other blocks place theirs in the same
 * superstep.
 *
 * <p>The cap holds because each block may use only its share of a part's free capacity. To estimate
 * the loads, a block assumes that every other block changes them by as much as it does.
 */
final class BatchPlacer implements Serializable {
  private static final long serialVersionUID = 1;

  /** The part of each slot. */
  final int[] partOf;

  private final Adjacency neighbours;
  private final Balance balance;
  private final Penalty firstPenalty;
  private Penalty penalty;
  private final long cap;

  // These are indexed by part.
  private final long[] loads;
  private final long[] loadChanges;
  private final long[] capacity;

  /** The expected load, or infinity if this block has used up its share of the part. */
  private final double[] queueKeys;

  private final NeighbourCounts counts;
  private transient @Nullable DoubleHeapIndirectPriorityQueue lightestFirst;
  private int activeBlocks = 1;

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
    this.loadChanges = new long[goal.parts()];
    this.capacity = new long[goal.parts()];
    this.counts = new NeighbourCounts(goal.parts());
    this.queueKeys = new double[goal.parts()];
  }

  /** The weight that this block has added to each part since the last call. */
  long[] takeLoadChanges() {
    long[] taken = loadChanges.clone();
    Arrays.fill(loadChanges, 0);
    lightestFirst = null;
    return taken;
  }

  /** Applies the summed load changes of all blocks. */
  void addLoadChanges(long[] all) {
    Arrays.setAll(loads, part -> loads[part] + all[part]);
  }

  void temper(Order order, double progress) {
    penalty = firstPenalty.tempered(order, progress);
  }

  /** Starts a batch in which the given number of blocks place vertices. */
  void beginBatch(int blocks) {
    activeBlocks = blocks;
    Arrays.setAll(capacity, part -> Math.max(0, cap - loads[part]) / activeBlocks);
    Arrays.setAll(queueKeys, this::queueKey);
    lightestFirst =
        new DoubleHeapIndirectPriorityQueue(
            queueKeys, IntStream.range(0, capacity.length).toArray());
  }

  /** Places a vertex, or moves one that has a part. Returns false if it fits nowhere. */
  boolean place(int vertex) {
    int weight = weight(vertex);
    int current = partOf[vertex];
    if (current != UNPLACED) {
      addLoad(current, -weight);
    }
    counts.recount(neighbours.slots(), neighbours.from()[vertex], neighbours.to()[vertex], partOf);
    int lightest = requireNonNull(lightestFirst).first();
    int best =
        PartChoice.among(
            current,
            counts.size() + 1,
            index -> index < counts.size() ? counts.label(index) : lightest,
            part -> capacity[part] >= weight,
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
    addLoad(part, weight(vertex));
  }

  private void addLoad(int part, int weight) {
    loadChanges[part] += weight;
    capacity[part] -= weight;
    queueKeys[part] = queueKey(part);
    if (lightestFirst != null) {
      lightestFirst.changed(part);
    }
  }

  private double queueKey(int part) {
    return capacity[part] > 0 ? expectedLoad(part) : Double.POSITIVE_INFINITY;
  }

  private double expectedLoad(int part) {
    return (double) Math.max(0, loads[part] + activeBlocks * loadChanges[part]);
  }

  private int weight(int vertex) {
    return balance.weight(neighbours.degree(vertex));
  }
}
