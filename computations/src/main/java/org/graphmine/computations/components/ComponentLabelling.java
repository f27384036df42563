package org.graphmine.computations.components;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Column;
import org.graphmine.formats.result.ResultTable;

/**
 * Finds each component's size and smallest id, once all its pieces have one label. Every block
 * sends its share to the vertex that the label stands for, the <i>root</i>, and is told the
 * smallest id. Internal.
 */
public final class ComponentLabelling implements Serializable {
  private static final long serialVersionUID = 1;

  private final Block block;
  private final ResultTable results;
  private final Step then;

  /** The labels that occur in this block. A component's place here is its <i>entry</i>. */
  private final LongArrayList entries = new LongArrayList();

  private final int[] entryOf;

  ComponentLabelling(Block block, int[] leaderOf, long[] labels, Step then) {
    this(block, leaderOf, labels, block.results(), then);
  }

  private ComponentLabelling(
      Block block, int[] leaderOf, long[] labels, ResultTable results, Step then) {
    this.block = block;
    this.results = results;
    this.then = then;
    this.entryOf = new int[block.size()];
    Long2IntOpenHashMap known = new Long2IntOpenHashMap();
    for (int vertex = 0; vertex < entryOf.length; vertex++) {
      if (leaderOf[vertex] != vertex) {
        entryOf[vertex] = entryOf[leaderOf[vertex]];
      } else {
        entryOf[vertex] = known.computeIfAbsent(labels[vertex], this::addEntry);
      }
    }
  }

  /**
   * The first step for groups other than components: it leaves their smallest ids in a column.
   *
   * @param labels for each own vertex, the {@link Block#number} that stands for its group
   */
  public static Step smallestIds(Block block, long[] labels, String column, Step then) {
    ResultTable scratch = new ResultTable(block.results().ids());
    Step keep =
        superstep -> {
          block.results().put(column, scratch.column(ComponentResult.COMPONENT_COLUMN));
          return then.run(superstep);
        };
    int[] leaderOf = IntStream.range(0, block.size()).toArray();
    return new ComponentLabelling(block, leaderOf, labels, scratch, keep)::sendCandidates;
  }

  private int addEntry(long label) {
    entries.add(label);
    return entries.size() - 1;
  }

  Step sendCandidates(Superstep superstep) {
    IdList ids = block.results().ids();
    Smallest smallest = new Smallest(ids, entries.size(), block.graph().idOrder());
    for (int vertex = 0; vertex < entryOf.length; vertex++) {
      smallest.offer(entryOf[vertex], vertex, 1);
    }
    for (int entry = 0; entry < entries.size(); entry++) {
      PacketWriter out = superstep.to(block.ownerOf(entries.getLong(entry)));
      out.writeVarLong(block.vertexOf(entries.getLong(entry)));
      out.writeVarLong(smallest.sizes[entry]);
      out.writeId(smallest.of(entry));
    }
    return this::chooseSmallest;
  }

  private Step chooseSmallest(Superstep superstep) {
    IdList candidates = new IdList();
    Smallest smallest = new Smallest(candidates, block.size(), block.graph().idOrder());
    IntArrayList[] roots = new IntArrayList[block.blocks()];
    VertexId id = new VertexId();
    for (int peer = 0; peer < roots.length; peer++) {
      roots[peer] = new IntArrayList();
      for (PacketReader in = superstep.from(peer); in.hasNext(); ) {
        int root = in.readVarInt();
        long size = in.readVarLong();
        smallest.offer(root, candidates.add(in.readId(id)), size);
        roots[peer].add(root);
      }
    }
    for (int peer = 0; peer < roots.length; peer++) {
      for (int root : roots[peer].toIntArray()) {
        superstep.to(peer).writeId(smallest.of(root));
      }
    }
    results.put(Components.SIZE, smallest.sizes);
    return this::receiveLabels;
  }

  private Step receiveLabels(Superstep superstep) {
    IdList smallestIds = new IdList();
    VertexId id = new VertexId();
    for (int entry = 0; entry < entries.size(); entry++) {
      smallestIds.add(superstep.from(block.ownerOf(entries.getLong(entry))).readId(id));
    }
    results.put(ComponentResult.COMPONENT_COLUMN, new Column.Ids(smallestIds, entryOf));
    return then.run(superstep);
  }

  /** For each of some groups, its size and which of a list's ids is its smallest. */
  private static final class Smallest {
    private final IdList ids;
    private final IdOrder order;
    private final long[] sizes;
    private final int[] best;
    private final VertexId current = new VertexId();
    private final VertexId offered = new VertexId();

    Smallest(IdList ids, int groups, IdOrder order) {
      this.ids = ids;
      this.order = order;
      this.sizes = new long[groups];
      this.best = new int[groups];
    }

    void offer(int group, int index, long size) {
      if (sizes[group] == 0 || order.compare(ids.get(index, offered), of(group)) < 0) {
        best[group] = index;
      }
      sizes[group] += size;
    }

    VertexId of(int group) {
      return ids.get(best[group], current);
    }
  }
}
