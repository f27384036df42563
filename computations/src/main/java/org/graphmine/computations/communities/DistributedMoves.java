package org.graphmine.computations.communities;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.jspecify.annotations.Nullable;

/**
 * Leiden's moving or refinement in a fixed number of rounds. In each the blocks exchange labels and
 * volumes, and then a random part of the nodes moves at once.
 */
final class DistributedMoves implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOVING_ROUNDS = 12;
  private static final int REFINING_ROUNDS = 6;

  private final Block block;
  private final BlockLevel level;
  private final double penalty;
  private final long[] ownLabels;
  private final int @Nullable [] communityOf;
  private final KeyedSums.Then<long[]> then;
  private int roundsLeft;

  private DistributedMoves(
      Block block,
      BlockLevel level,
      double penalty,
      int @Nullable [] communityOf,
      KeyedSums.Then<long[]> then) {
    this.block = block;
    this.level = level;
    this.penalty = penalty;
    this.communityOf = communityOf;
    this.then = then;
    this.ownLabels = communityOf == null ? level.communities() : level.ownNames();
    this.roundsLeft = communityOf == null ? MOVING_ROUNDS : REFINING_ROUNDS;
  }

  /** Improves the level's communities in place, and goes on with each slot's connected cluster. */
  static Step moveAndRefine(
      Block block, BlockLevel level, double penalty, KeyedSums.Then<long[]> then, Superstep first) {
    KeyedSums.Then<long[]> refine =
        (communities, superstep) -> {
          int[] communityOf = new KeyNumbering().indicesOf(communities);
          return new DistributedMoves(block, level, penalty, communityOf, then)
              .addVolumes(level.names(), superstep);
        };
    return new DistributedMoves(block, level, penalty, null, refine).shareLabels(first);
  }

  private Step shareLabels(Superstep superstep) {
    KeyedSums.Then<long[]> next = roundsLeft == 0 ? then : this::addVolumes;
    return KeyedSums.lookUp(block, level.names(), ownLabels, level.names(), next, superstep);
  }

  private Step addVolumes(long[] labels, Superstep superstep) {
    KeyNumbering numbering = new KeyNumbering();
    int[] labelOf = numbering.indicesOf(labels);
    long[] keys = numbering.keys();
    double[] sizes = new double[keys.length];
    Arrays.stream(labelOf, 0, ownLabels.length).forEach(label -> sizes[label]++);
    return KeyedSums.add(
        block,
        keys,
        new double[][] {level.graph().volumesBy(labelOf, keys.length), sizes},
        (sums, next) -> move(keys, labelOf, sums[0], sums[1], next),
        superstep);
  }

  private Step move(
      long[] keys, int[] labelOf, double[] volumes, double[] sizes, Superstep superstep) {
    level
        .graph()
        .rows()
        .chunks(superstep.threads())
        .forEach(
            () -> new MoveFinder(level.graph(), penalty, labelOf, volumes),
            (finder, from, to) -> {
              for (int node = from; node < to; node++) {
                if (mayMove(level.names()[node])) {
                  int target = target(node, finder, sizes[labelOf[node]] == 1, keys);
                  ownLabels[node] = target < 0 ? ownLabels[node] : keys[target];
                }
              }
            });
    roundsLeft--;
    return shareLabels(superstep);
  }

  /** The label that a node takes, or a negative number if it stays. */
  private int target(int node, MoveFinder finder, boolean alone, long[] keys) {
    if (communityOf == null) {
      return finder.best(node);
    }
    // A cluster stays connected, since only a lone node leaves one, and never one that is joined.
    int best = alone ? finder.bestInPart(node, communityOf) : -1;
    return best < 0 || mayMove(keys[best]) ? -1 : best;
  }

  /** A coin for each node and round, on which all blocks agree. */
  private boolean mayMove(long name) {
    long round = HashCommon.murmurHash3(block.seed() + roundsLeft);
    return HashCommon.murmurHash3(name ^ round) < 0;
  }
}
