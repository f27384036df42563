package org.graphmine.computations.triangles;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Boundary;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.engine.triangles.ArcCounter;
import org.graphmine.engine.triangles.HubMatrix;
import org.graphmine.engine.triangles.OutLists;
import org.jspecify.annotations.Nullable;

/**
 * Exact triangles on one block. An out-list crosses to another block at most once, however many of
 * its entries that block owns, and only from the first of them on.
 */
final class TrianglesOnBlock implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String UNSENT = "triangles.unsent";
  private static final int UNKNOWN = -1;

  /**
   * What follows the count. It is given the triangles through each own vertex, and those that this
   * block recorded.
   */
  interface Continuation extends Serializable {
    Step run(long[] triangles, SampledTriangles seen, Superstep superstep);
  }

  private final Block block;
  private final Continuation then;
  private final int entriesPerPeer;
  private final OutLists lists;
  private final TriangleCounter counter;
  private final @Nullable ArcCounter arcCounter;
  private final long[] numberByRank;

  /** Filled when the first list arrives. */
  private final Long2IntOpenHashMap rankByNumber;

  /** For each peer, how many of its exports have been dealt with. */
  private final int[] sent;

  private int round;

  private TrianglesOnBlock(
      Block block,
      int entriesPerRound,
      OutLists lists,
      long[] numbers,
      long @Nullable [] hashes,
      @Nullable ArcCounter arcCounter,
      Continuation then) {
    this.block = block;
    this.then = then;
    this.entriesPerPeer = Math.max(1, entriesPerRound / block.blocks());
    this.lists = lists;
    boolean onlyCounts = hashes == null && arcCounter == null;
    HubMatrix hubs = onlyCounts ? HubMatrix.of(lists) : HubMatrix.withoutHubs(lists);
    this.counter = new TriangleCounter(lists, hubs, hashes);
    this.arcCounter = arcCounter;
    this.numberByRank = new long[numbers.length];
    this.rankByNumber = new Long2IntOpenHashMap(0, 0.5f);
    rankByNumber.defaultReturnValue(UNKNOWN);
    Arrays.setAll(numberByRank, rank -> numbers[lists.slotOf(rank)]);
    this.sent = new int[block.blocks()];
  }

  /**
   * Counts among the given edges: all of the block's, or a part on which all blocks agree. Given
   * the hash of every slot, it also records the triangles as {@link SampledTriangles}.
   */
  static Step start(
      Block block,
      Adjacency edges,
      int entriesPerRound,
      long @Nullable [] hashes,
      Continuation then,
      Superstep superstep) {
    return start(block, edges, entriesPerRound, hashes, /* withArcs= */ false, then, superstep);
  }

  private static Step start(
      Block block,
      Adjacency edges,
      int entriesPerRound,
      long @Nullable [] hashes,
      boolean withArcs,
      Continuation then,
      Superstep superstep) {
    Boundary boundary = block.boundary();
    long[] degrees = Arrays.copyOf(edges.degrees(), boundary.slots());
    long[] numbers = new long[boundary.slots()];
    Arrays.setAll(numbers, block::number);
    boundary.share(degrees, superstep);
    boundary.share(numbers, superstep);
    return following -> {
      boundary.receive(degrees, following);
      boundary.receive(numbers, following);
      OutLists lists = OutLists.of(edges, degrees, numbers, following.threads());
      ArcCounter arcs = withArcs ? new ArcCounter(lists, block.links(), following.threads()) : null;
      return new TrianglesOnBlock(block, entriesPerRound, lists, numbers, hashes, arcs, then)
          .countOwn(following);
    };
  }

  /** Counts among all edges, and also makes the column {@link Triangles#ARCS_AMONG_NEIGHBOURS}. */
  static Step startWithArcs(
      Block block, int entriesPerRound, Continuation then, Superstep superstep) {
    return start(
        block,
        block.links().neighbours(),
        entriesPerRound,
        null,
        /* withArcs= */ true,
        then,
        superstep);
  }

  private Step countOwn(Superstep superstep) {
    sendRound(superstep);
    counter.count(
        lists.entries(),
        lists.entries().length,
        () ->
            arcCounter == null
                ? null
                : arcCounter.new ArcScanner(lists.entries(), arcCounter.ownArcs()),
        superstep.threads());
    return this::countReceived;
  }

  private Step countReceived(Superstep superstep) {
    block.reporter().progress("round " + ++round);
    IntArrayList received = new IntArrayList();
    ByteArrayList arcs = new ByteArrayList();
    for (int peer = 0; peer < block.blocks(); peer++) {
      for (PacketReader in = superstep.from(peer); in.hasNext(); ) {
        receiveList(in, block.boundary().firstGhost(peer), received, arcs);
      }
    }
    counter.count(
        received.elements(),
        received.size(),
        () ->
            arcCounter == null
                ? null
                : arcCounter.new ArcScanner(received.elements(), arcs.elements()),
        superstep.threads());
    if (superstep.gathered().getLong(UNSENT) > 0) {
      sendRound(superstep);
      return this::countReceived;
    }
    long[] triangles = counter.trianglesBySlot();
    block.boundary().returnCounts(triangles, superstep);
    if (arcCounter == null) {
      return following -> finish(triangles, null, following);
    }
    long[] arcsAmong = arcCounter.arcsBySlot();
    block.boundary().returnCounts(arcsAmong, superstep);
    return following -> finish(triangles, arcsAmong, following);
  }

  private void sendRound(Superstep superstep) {
    for (int peer = 0; peer < sent.length; peer++) {
      int[] exports = block.boundary().exports(peer);
      for (long entries = 0;
          sent[peer] < exports.length && entries < entriesPerPeer;
          sent[peer]++) {
        entries += sendList(exports[sent[peer]], peer, superstep.to(peer));
      }
      superstep.totals().add(UNSENT, exports.length - sent[peer]);
    }
  }

  /** Returns the number of entries sent. */
  private int sendList(int vertex, int peer, PacketWriter out) {
    int[] entries = lists.entries();
    int from = lists.start(lists.rankOf(vertex));
    while (entries[from] >= 0 && block.ownerOf(numberByRank[entries[from]]) != peer) {
      from++;
    }
    int to = from;
    while (entries[to] >= 0) {
      to++;
    }
    if (to - from < 2) {
      return 0;
    }
    out.writeVarLong(sent[peer]);
    out.writeVarLong(to - from);
    for (int at = from; at < to; at++) {
      out.writeVarLong(numberByRank[entries[at]]);
      if (arcCounter != null) {
        out.writeVarLong(arcCounter.ownArcs()[at]);
      }
    }
    return to - from;
  }

  /** A vertex that this block has no slot for is no neighbour of any that it owns. */
  private void receiveList(
      PacketReader in, int firstGhost, IntArrayList received, ByteArrayList arcs) {
    if (rankByNumber.isEmpty()) {
      rankByNumber.ensureCapacity(numberByRank.length);
      for (int rank = 0; rank < numberByRank.length; rank++) {
        rankByNumber.put(numberByRank[rank], rank);
      }
    }
    int holder = lists.rankOf(firstGhost + in.readVarInt());
    for (int left = in.readVarInt(); left > 0; left--) {
      int rank = rankByNumber.get(in.readVarLong());
      int arcsOfEdge = arcCounter == null ? 0 : in.readVarInt();
      if (rank != UNKNOWN) {
        append(rank, arcsOfEdge, received, arcs);
      }
    }
    append(~holder, 0, received, arcs);
  }

  private void append(int entry, int arcsOfEdge, IntArrayList received, ByteArrayList arcs) {
    received.add(entry);
    if (arcCounter != null) {
      arcs.add((byte) arcsOfEdge);
    }
  }

  private Step finish(long[] triangles, long @Nullable [] arcsAmong, Superstep superstep) {
    block.boundary().collectCounts(triangles, superstep);
    if (arcsAmong != null) {
      block.boundary().collectCounts(arcsAmong, superstep);
      block.results().put(Triangles.ARCS_AMONG_NEIGHBOURS, Arrays.copyOf(arcsAmong, block.size()));
    }
    return then.run(Arrays.copyOf(triangles, block.size()), counter.seen(), superstep);
  }
}
