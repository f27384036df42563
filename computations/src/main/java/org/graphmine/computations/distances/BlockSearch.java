package org.graphmine.computations.distances;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Boundary;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;

/**
 * Several breadth-first searches across the blocks at once. In a superstep each runs to its end
 * inside the block, and the ghosts that it lowered are then sent to their owners. So it takes a
 * superstep for each time that a shortest path changes blocks.
 */
final class BlockSearch implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String SENT = "distances.sent";

  /** What follows the searches. It gets each one's distances, by slot. */
  interface Continuation extends Serializable {
    Step run(int[][] hops, Superstep superstep);
  }

  private final Block block;
  private final Adjacency edges;
  private final int maxHops;
  private final Continuation then;

  BlockSearch(Block block, Adjacency edges, int maxHops, Continuation then) {
    this.block = block;
    this.edges = edges;
    this.maxHops = maxHops;
    this.then = then;
  }

  /** Starts a search from each list of own vertices. Every block must give equally many lists. */
  Step start(List<? extends LongList> sources, Superstep superstep) {
    int[][] hops = new int[sources.size()][];
    Arrays.setAll(hops, search -> HopSearch.unreached(block.boundary().slots()));
    return relax(hops, sources, superstep);
  }

  private Step relax(int[][] hops, List<? extends LongList> seeds, Superstep superstep) {
    int[][] ghosts = new int[hops.length][];
    superstep
        .threads()
        .run(
            hops.length,
            () -> new HopSearch(edges, block.boundary().slots()),
            (search, index) -> {
              search.run(hops[index], seeds.get(index), maxHops);
              ghosts[index] = loweredGhosts(search);
            });
    for (int search = 0; search < hops.length; search++) {
      send(search, ghosts[search], hops[search], superstep);
    }
    return next ->
        next.gathered().getLong(SENT) == 0
            ? then.run(hops, next)
            : relax(hops, receive(hops.length, next), next);
  }

  private int[] loweredGhosts(HopSearch search) {
    return IntStream.range(0, search.lowered())
        .map(search::loweredSlot)
        .filter(slot -> slot >= block.size())
        .sorted()
        .toArray();
  }

  private void send(int search, int[] ghosts, int[] hops, Superstep superstep) {
    Boundary boundary = block.boundary();
    int peer = 0;
    for (int ghost : ghosts) {
      while (ghost >= boundary.firstGhost(peer + 1)) {
        peer++;
      }
      PacketWriter out = superstep.to(peer);
      out.writeVarLong(search);
      out.writeVarLong(ghost - boundary.firstGhost(peer));
      out.writeVarLong(hops[ghost]);
    }
    superstep.totals().add(SENT, ghosts.length);
  }

  private List<LongArrayList> receive(int searches, Superstep superstep) {
    List<LongArrayList> seeds =
        IntStream.range(0, searches).mapToObj(search -> new LongArrayList()).toList();
    for (int peer = 0; peer < block.blocks(); peer++) {
      int[] exports = block.boundary().exports(peer);
      for (PacketReader in = superstep.from(peer); in.hasNext(); ) {
        seeds.get(in.readVarInt()).add(HopSearch.seed(exports[in.readVarInt()], in.readVarInt()));
      }
    }
    return seeds;
  }
}
