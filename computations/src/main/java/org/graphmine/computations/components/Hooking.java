package org.graphmine.computations.components;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Boundary;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.engine.parallel.ThreadPool;

/**
 * Joins the {@link LocalUnionFind} of all blocks into components.
 *
 * <p>It is HCC's (copy, min, min) on the pieces. A label is the {@link Block#number} of a leader;
 * ids come in only with the {@link ComponentLabelling}. A chain that weaves between blocks would
 * cost HCC a superstep a hop. So a piece that finds a lower label also hooks its old label's leader
 * onto it, and takes on the label of its new one, which halves the depth of the trees (Shiloach and
 * Vishkin, 1982; Zhang, Azad and Hu's FastSV, 2020). That takes about log n rounds of two
 * supersteps.
 *
 * <p>Labels cross the boundary both ways, so an edge need be in only one block.
 */
final class Hooking implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String CHANGED = "components.changed";
  private static final long NONE = Long.MAX_VALUE;

  private final Block block;
  private final Step then;
  private final int[] leaderOf;

  /** The leaders of the pieces that touch another block. The other pieces are components. */
  private final int[] open;

  // These three are indexed by leader.
  private final long[] labels;
  private final long[] shared;
  private final long[] asked;

  private int round;

  Hooking(Block block, Step then, ThreadPool threads) {
    this.block = block;
    this.then = then;
    this.leaderOf =
        LocalUnionFind.leaders(block.links().neighbours(), block.boundary().slots(), threads);
    BitSet onBoundary = new BitSet();
    Arrays.stream(leaderOf, block.size(), leaderOf.length).forEach(onBoundary::set);
    for (int peer = 0; peer < block.blocks(); peer++) {
      for (int vertex : block.boundary().exports(peer)) {
        onBoundary.set(leaderOf[vertex]);
      }
    }
    this.open = onBoundary.get(0, block.size()).stream().toArray();
    this.labels = new long[block.size()];
    Arrays.setAll(labels, block::number);
    this.shared = new long[block.size()];
    Arrays.fill(shared, NONE);
    this.asked = labels.clone();
  }

  Step start(Superstep superstep) {
    return answer(superstep);
  }

  /**
   * Applies the hooks, answers each with the current label of the hooked leader, and sends changed
   * labels to the peers.
   */
  private Step answer(Superstep superstep) {
    IntArrayList[] requests = new IntArrayList[block.blocks()];
    Arrays.setAll(requests, peer -> applyHooks(superstep.from(peer)));
    for (int peer = 0; peer < requests.length; peer++) {
      PacketWriter out = superstep.to(peer);
      out.writeVarLong(requests[peer].size());
      for (int leader : requests[peer].toIntArray()) {
        out.writeVarLong(block.number(leader));
        out.writeVarLong(labels[leader]);
      }
    }
    Boundary.Sender label = (slot, out) -> out.writeVarLong(labels[leaderOf[slot]]);
    block.boundary().returnSelected(this::hasNewLabel, label, superstep);
    block.boundary().shareSelected(this::hasNewLabel, label, superstep);
    long changed = 0;
    for (int leader : open) {
      changed += shared[leader] == labels[leader] ? 0 : 1;
      shared[leader] = labels[leader];
    }
    superstep.totals().add(CHANGED, changed);
    return this::hook;
  }

  private boolean hasNewLabel(int slot) {
    int leader = leaderOf[slot];
    return leader < labels.length && labels[leader] != shared[leader];
  }

  private IntArrayList applyHooks(PacketReader in) {
    IntArrayList leaders = new IntArrayList();
    while (round > 0 && in.hasNext()) {
      int leader = in.readVarInt();
      lower(leader, in.readVarLong());
      leaders.add(leader);
    }
    return leaders;
  }

  /**
   * Takes the lowest label received, hooks the old label's leader onto it, and asks the new label's
   * leader for its label.
   */
  private Step hook(Superstep superstep) {
    if (superstep.gathered().getLong(CHANGED) == 0) {
      return new ComponentLabelling(block, leaderOf, labels, then).sendCandidates(superstep);
    }
    block.reporter().progress("round " + ++round);
    Long2LongOpenHashMap answers = new Long2LongOpenHashMap();
    for (int peer = 0; peer < block.blocks(); peer++) {
      PacketReader in = superstep.from(peer);
      for (int left = in.readVarInt(); left > 0; left--) {
        answers.put(in.readVarLong(), in.readVarLong());
      }
    }
    Boundary.Receiver offer = (slot, in) -> lower(leaderOf[slot], in.readVarLong());
    block.boundary().collectSelected(offer, superstep);
    block.boundary().receiveSelected(offer, superstep);
    Long2LongOpenHashMap hooks = new Long2LongOpenHashMap();
    for (int leader : open) {
      lower(leader, answers.getOrDefault(asked[leader], NONE));
      asked[leader] = labels[leader];
      hooks.mergeLong(shared[leader], labels[leader], Math::min);
      // Hooking a label onto itself changes nothing, but is answered like any other hook.
      hooks.mergeLong(labels[leader], labels[leader], Math::min);
    }
    for (Long2LongMap.Entry hook : hooks.long2LongEntrySet()) {
      PacketWriter out = superstep.to(block.ownerOf(hook.getLongKey()));
      out.writeVarLong(block.vertexOf(hook.getLongKey()));
      out.writeVarLong(hook.getLongValue());
    }
    return this::answer;
  }

  private void lower(int leader, long label) {
    if (leader < labels.length) {
      labels[leader] = Math.min(labels[leader], label);
    }
  }
}
