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
    BitSet touching = new BitSet();
    Arrays.stream(leaderOf, block.size(), leaderOf.length).forEach(touching::set);
    for (int peer = 0; peer < block.blocks(); peer++) {
      for (int vertex : block.boundary().exports(peer)) {
        touching.set(leaderOf[vertex]);
      }
    }
    this.open = touching.get(0, block.size()).stream().toArray();
    this.labels = new long[block.size()];
    Arrays.setAll(labels, block::number);
    this.shared = new long[block.size()];
    Arrays.fill(shared, NONE);
    this.asked = labels.clone();
  }

  Step start(Superstep superstep) {
    return answer(superstep);
  }

  /** Applies the hooks, says what each leader that was asked now has, and shares new labels. */
  private Step answer(Superstep superstep) {
    IntArrayList[] questions = new IntArrayList[block.blocks()];
    Arrays.setAll(questions, peer -> applyHooks(superstep.from(peer)));
    for (int peer = 0; peer < questions.length; peer++) {
      PacketWriter out = superstep.to(peer);
      out.writeVarLong(questions[peer].size());
      for (int leader : questions[peer].toIntArray()) {
        out.writeVarLong(block.number(leader));
        out.writeVarLong(labels[leader]);
      }
    }
    Boundary.Sender label = (slot, out) -> out.writeVarLong(labels[leaderOf[slot]]);
    block.boundary().returnSome(this::hasNews, label, superstep);
    block.boundary().shareSome(this::hasNews, label, superstep);
    long changed = 0;
    for (int leader : open) {
      changed += shared[leader] == labels[leader] ? 0 : 1;
      shared[leader] = labels[leader];
    }
    superstep.totals().add(CHANGED, changed);
    return this::hook;
  }

  private boolean hasNews(int slot) {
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

  /** Takes the lowest label on offer, hooks the old label's leader, and asks the new one's. */
  private Step hook(Superstep superstep) {
    if (superstep.gathered().getLong(CHANGED) == 0) {
      return new ComponentLabelling(block, leaderOf, labels, then).nominate(superstep);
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
    block.boundary().collectSome(offer, superstep);
    block.boundary().receiveSome(offer, superstep);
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
