package org.graphmine.computations.communities;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphmine.computations.components.ComponentLabelling;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;

/**
 * One pass of {@link Leiden} over a graph that does not fit one worker. The blocks move, refine and
 * contract it level by level until the rest fits block 0, which finishes it.
 */
final class DistributedLeiden implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String VOLUME = "leiden.volume";
  private static final String NODES = "leiden.nodes";
  private static final String ENTRIES = "leiden.entries";
  private static final String HEAP_BYTES = "leiden.heap";

  /** In the messages and the lists that they are read into, or else in Leiden's levels. */
  private static final int GATHERED_BYTES_PER_ENTRY = 56;

  /** The rest of the heap is for the worker's own block. */
  private static final double HEAP_FRACTION = 0.5;

  private final Block block;
  private final Communities options;
  private final Step then;

  /** For each own vertex, the name of the node of the present level that holds it. */
  private long[] nodeOf;

  private long nodes;
  private int levels;
  private double penalty;

  DistributedLeiden(Block block, Communities options, Step then) {
    this.block = block;
    this.options = options;
    this.then = then;
    this.nodeOf = IntStream.range(0, block.size()).mapToLong(block::number).toArray();
    this.nodes = block.graph().vertices();
  }

  Step start(Superstep superstep) {
    LevelGraph graph = LevelGraph.of(block.links());
    long[] names = Arrays.copyOf(nodeOf, block.boundary().slots());
    block.boundary().share(names, superstep);
    superstep.totals().add(VOLUME, graph.totalVolume());
    return next -> {
      block.boundary().receive(names, next);
      penalty = Leiden.penalty(options.resolution(), next.gathered().getDouble(VOLUME));
      return improve(new BlockLevel(graph, names, nodeOf.clone()), next);
    };
  }

  private Step improve(BlockLevel level, Superstep superstep) {
    block.reporter().progress("level " + ++levels);
    return DistributedMoves.moveAndRefine(
        block, level, penalty, (clusters, next) -> follow(level, clusters, next), superstep);
  }

  /** Tells the vertices which clusters their nodes have joined, and then contracts those. */
  private Step follow(BlockLevel level, long[] clusters, Superstep superstep) {
    return KeyedSums.lookUp(
        block,
        level.names(),
        Arrays.copyOf(clusters, level.graph().size()),
        nodeOf,
        (joined, next) -> {
          nodeOf = joined;
          level.sendContracted(clusters, block::ownerOf, next);
          return this::receiveLevel;
        },
        superstep);
  }

  private Step receiveLevel(Superstep superstep) {
    BlockLevel level = BlockLevel.receive(block.blocks(), superstep);
    superstep
        .totals()
        .add(NODES, level.graph().size())
        .add(ENTRIES, level.graph().rows().entries())
        .add(HEAP_BYTES, block.index() == 0 ? Runtime.getRuntime().maxMemory() : 0);
    return next -> chooseNext(level, next);
  }

  private Step chooseNext(BlockLevel level, Superstep superstep) {
    Totals sizes = superstep.gathered();
    long before = nodes;
    nodes = sizes.getLong(NODES);
    long entries = sizes.getLong(ENTRIES);
    long bytes = entries * GATHERED_BYTES_PER_ENTRY + nodes * Leiden.BYTES_PER_NODE;
    if (entries / 2 <= options.gatheredEdges()
        && bytes <= HEAP_FRACTION * sizes.getLong(HEAP_BYTES)) {
      level.sendContracted(level.names(), name -> 0, superstep);
      return this::finishOnOneBlock;
    }
    return nodes == before || levels == Leiden.MAX_LEVELS
        ? label(nodeOf, superstep)
        : improve(level, superstep);
  }

  /** The other blocks receive an empty graph. */
  private Step finishOnOneBlock(Superstep superstep) {
    BlockLevel rest = BlockLevel.receive(block.blocks(), superstep);
    int[] initial = new KeyNumbering().indicesOf(rest.communities());
    int[] communityOf =
        Leiden.communities(rest.graph(), initial, options.resolution(), superstep.threads());
    long[] nameOf = new long[communityOf.length];
    for (int node = 0; node < communityOf.length; node++) {
      nameOf[communityOf[node]] = rest.names()[node];
    }
    long[] labels = Arrays.stream(communityOf).mapToLong(community -> nameOf[community]).toArray();
    return KeyedSums.lookUp(block, rest.names(), labels, nodeOf, this::label, superstep);
  }

  private Step label(long[] communities, Superstep superstep) {
    block.reporter().summary().put(CommunityResult.DISTRIBUTED_LEVELS, levels);
    return ComponentLabelling.smallestIds(block, communities, CommunityResult.COLUMN, then)
        .run(superstep);
  }
}
