package org.graphmine.computations.communities;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * Leiden's first phase: nodes move to better communities, in sweeps over those whose neighbours
 * have moved.
 *
 * <p>All threads find the moves of a batch of nodes, and one thread then makes them in order. It
 * looks again at a move that an earlier one has outdated. So every move raises the modularity, and
 * the outcome does not depend on the threads.
 */
final class LocalMoving {
  /** It keeps the time linear in the edges. */
  private static final int MAX_SWEEPS = 8;

  private static final int BATCH_NODES = 1 << 12;
  private static final int BATCH_ENTRIES = 1 << 17;

  /** A flag: a neighbour has moved since the node's move was found. */
  private static final byte OUTDATED = 1;

  /** A flag: the node may have a better community. */
  private static final byte ACTIVE = 2;

  private final LevelGraph graph;
  private final double penalty;
  private final int[] communityOf;
  private final double[] volumes;
  private final int[] sizes;
  private final IntArrayList emptyCommunities = new IntArrayList();
  private final byte[] flags;
  private final MoveFinder finder;

  private final int[] batch = new int[BATCH_NODES];
  private final int[] entriesBefore = new int[BATCH_NODES + 1];
  private final int[] targets = new int[BATCH_NODES];
  private final double[] weightsGained = new double[BATCH_NODES];
  private long moves;

  /** It changes {@code communityOf}, whose labels must be below the number of nodes. */
  LocalMoving(LevelGraph graph, double penalty, int[] communityOf) {
    this.graph = graph;
    this.penalty = penalty;
    this.communityOf = communityOf;
    this.volumes = graph.volumesBy(communityOf, graph.size());
    this.sizes = new int[graph.size()];
    Arrays.stream(communityOf).forEach(community -> sizes[community]++);
    IntStream.range(0, sizes.length).filter(c -> sizes[c] == 0).forEach(emptyCommunities::add);
    this.flags = new byte[graph.size()];
    Arrays.fill(flags, ACTIVE);
    this.finder = newFinder();
  }

  private MoveFinder newFinder() {
    return new MoveFinder(graph, penalty, communityOf, volumes);
  }

  void run(ThreadPool threads) {
    long movesBefore = -1;
    for (int sweep = 0; sweep < MAX_SWEEPS && moves > movesBefore; sweep++) {
      movesBefore = moves;
      sweep(threads);
    }
  }

  private void sweep(ThreadPool threads) {
    for (int node = 0; node < graph.size(); ) {
      int count = 0;
      for (;
          node < graph.size() && count < BATCH_NODES && entriesBefore[count] < BATCH_ENTRIES;
          node++) {
        if ((flags[node] & ACTIVE) != 0) {
          flags[node] = 0;
          batch[count] = node;
          entriesBefore[count + 1] = entriesBefore[count] + graph.rows().degree(node);
          count++;
        }
      }
      threads.splitRows(entriesBefore, count).forEach(this::newFinder, this::findMoves);
      makeMoves(count);
    }
  }

  private void findMoves(MoveFinder ofThread, int from, int to) {
    for (int at = from; at < to; at++) {
      targets[at] = ofThread.best(batch[at]);
      weightsGained[at] = ofThread.weightGained();
    }
  }

  private void makeMoves(int count) {
    for (int at = 0; at < count; at++) {
      int node = batch[at];
      int target = targets[at];
      if (target != communityOf[node]
          && (flags[node] != 0 || !finder.improves(node, target, weightsGained[at]))) {
        flags[node] = 0;
        target = finder.best(node);
      }
      if (target == MoveFinder.ALONE) {
        // Rounding can leave a trace of volume with a node that is alone already.
        target = sizes[communityOf[node]] == 1 ? communityOf[node] : emptyCommunities.popInt();
      }
      if (target != communityOf[node]) {
        move(node, target);
      }
    }
  }

  private void move(int node, int target) {
    int source = communityOf[node];
    volumes[source] -= graph.volumes()[node];
    volumes[target] += graph.volumes()[node];
    sizes[target]++;
    if (--sizes[source] == 0) {
      emptyCommunities.add(source);
    }
    communityOf[node] = target;
    moves++;
    Adjacency rows = graph.rows();
    for (int edge = rows.from()[node], end = rows.to()[node]; edge < end; edge++) {
      int neighbour = rows.slots()[edge];
      flags[neighbour] |= communityOf[neighbour] == target ? OUTDATED : OUTDATED | ACTIVE;
    }
  }
}
