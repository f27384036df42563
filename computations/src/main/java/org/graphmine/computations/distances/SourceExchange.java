package org.graphmine.computations.distances;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Column;

/**
 * Draws the {@link SourceRounds} of a graph that lies on several blocks. Each sends its first
 * vertices of a component, the <i>candidates</i>, to a block that the component's label picks, and
 * is told their rounds and the component's size.
 *
 * @param rounds how many rounds will be searched; later ones are not told apart
 */
record SourceExchange(Block block, int rounds, Continuation then) implements Serializable {
  /** What follows the drawing. */
  interface Continuation extends Serializable {
    Step run(SourceRounds sample, Superstep superstep);
  }

  Step start() {
    return ComponentLabels.find(block, this::sendCandidates);
  }

  private Step sendCandidates(Column.Ids labels, Superstep superstep) {
    long[] hashes = SourceRounds.hashes(block.results().ids(), block.seed());
    SourceRounds local = SourceRounds.of(hashes, labels.choices());
    VertexId label = new VertexId();
    for (int vertex = 0; vertex < hashes.length; vertex++) {
      if (local.rounds()[vertex] < rounds) {
        PacketWriter out = superstep.to(blockOf(labels.ids().get(labels.choices()[vertex], label)));
        out.writeId(label);
        out.writeLong(hashes[vertex]);
        out.writeVarLong(local.rounds()[vertex] == 0 ? local.componentSizes()[vertex] : 0);
      }
    }
    return next -> {
      answerCandidates(next);
      return last -> then.run(readAnswers(labels, local.rounds(), last), last);
    };
  }

  private int blockOf(VertexId label) {
    return Math.floorMod(label.hash(0), block.blocks());
  }

  private void answerCandidates(Superstep superstep) {
    Object2IntOpenHashMap<VertexId> numbers = new Object2IntOpenHashMap<>();
    IntArrayList senders = new IntArrayList();
    IntArrayList components = new IntArrayList();
    LongArrayList hashes = new LongArrayList();
    LongArrayList sizes = new LongArrayList();
    for (int peer = 0; peer < block.blocks(); peer++) {
      for (PacketReader in = superstep.from(peer); in.hasNext(); ) {
        int component = numbers.computeIfAbsent(in.readId(new VertexId()), label -> numbers.size());
        senders.add(peer);
        components.add(component);
        hashes.add(in.readLong());
        sizes.size(numbers.size());
        sizes.set(component, sizes.getLong(component) + in.readVarLong());
      }
    }
    int[] order = SourceRounds.of(hashes.toLongArray(), components.toIntArray()).rounds();
    for (int candidate = 0; candidate < order.length; candidate++) {
      PacketWriter out = superstep.to(senders.getInt(candidate));
      out.writeVarLong(order[candidate]);
      out.writeVarLong(sizes.getLong(components.getInt(candidate)));
    }
  }

  private SourceRounds readAnswers(Column.Ids labels, int[] order, Superstep superstep) {
    int[] sizes = new int[labels.ids().size()];
    VertexId label = new VertexId();
    for (int vertex = 0; vertex < order.length; vertex++) {
      if (order[vertex] < rounds) {
        int component = labels.choices()[vertex];
        PacketReader in = superstep.from(blockOf(labels.ids().get(component, label)));
        order[vertex] = in.readVarInt();
        sizes[component] = Math.toIntExact(in.readVarLong());
      }
    }
    return new SourceRounds(order, Arrays.stream(labels.choices()).map(at -> sizes[at]).toArray());
  }
}
