package org.graphmine.engine.block;

import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.block.csr.EdgeBatch;
import org.graphmine.engine.block.csr.Occurrences;
import org.graphmine.engine.block.csr.UnsortedEdges;
import org.graphmine.engine.job.EdgeValue;
import org.graphmine.engine.job.Placement;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.sparse.CountingSort;
import org.graphmine.formats.sparse.SparseRows;

/**
 * Turns the raw edges that reached a block into its slots, boundary and rows, in two supersteps.
 *
 * <p>Until the slots are assigned, a vertex is identified by its <i>index</i> in the block's {@link
 * VertexIndex}.
 */
final class BlockBuilder implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int DEGREE_CLASSES = Long.SIZE;

  record Built(IdList ids, Boundary boundary, Links links) implements Serializable {}

  private final int block;
  private final int blocks;
  private final VertexIndex dictionary = new VertexIndex();
  private final UnsortedEdges rows;

  /** For each block, the indices of the vertices that it owns, roughly by decreasing degree. */
  private final IntArrayList[] owned;

  /** The indices that belong to a vertex. */
  private boolean[] known;

  BlockBuilder(
      int block,
      int blocks,
      Placement placement,
      EdgeValue value,
      BlockMessage edges,
      ThreadPool threads) {
    this.block = block;
    this.blocks = blocks;

    EdgeBatch[] batches =
        EdgeDecoder.decode(edges.drain(), value != EdgeValue.NONE, dictionary, threads);
    this.rows = new UnsortedEdges(value, batches);
    this.known = new boolean[dictionary.size()];
    this.owned = groupByOwner(new Occurrences(batches, known.length, threads), placement, threads);
  }

  /**
   * Sorts by the logarithm of the degree only. Within a class vertices keep the order of their
   * indices, and with it whatever locality the input has.
   */
  private IntArrayList[] groupByOwner(
      Occurrences occurrences, Placement placement, ThreadPool threads) {
    int[] groupOf = new int[known.length];
    threads
        .split(groupOf.length)
        .forEach((from, to) -> findGroups(from, to, occurrences, placement, groupOf));
    CountingSort sort = new CountingSort(unusedGroup() + 1);
    for (int group : groupOf) {
      sort.count(group);
    }
    SparseRows groups = sort.allocate();
    for (int index = 0; index < groupOf.length; index++) {
      sort.place(groupOf[index], index);
    }
    IntArrayList[] byOwner = new IntArrayList[blocks];
    for (int owner = 0; owner < blocks; owner++) {
      int from = groups.starts()[owner * DEGREE_CLASSES];
      int to = groups.starts()[(owner + 1) * DEGREE_CLASSES];
      byOwner[owner] = new IntArrayList(groups.entries(), from, to - from);
    }
    return byOwner;
  }

  /** A group is an owner and a class of degrees. The last one holds the unused indices. */
  private void findGroups(
      int from, int to, Occurrences occurrences, Placement placement, int[] groupOf) {
    VertexId id = new VertexId();
    for (int index = from; index < to; index++) {
      long count = occurrences.of(index);
      known[index] = count > 0;
      if (known[index]) {
        int owner = blocks == 1 ? 0 : placement.partition(dictionary.get(index, id), blocks);
        groupOf[index] = owner * DEGREE_CLASSES + Long.numberOfLeadingZeros(count);
      } else {
        groupOf[index] = unusedGroup();
      }
    }
  }

  private int unusedGroup() {
    return blocks * DEGREE_CLASSES;
  }

  /**
   * Tells each peer which of its vertices this block has as ghosts, in the order of their slots.
   */
  void announceGhosts(Superstep superstep) {
    VertexId id = new VertexId();
    for (int peer = 0; peer < blocks; peer++) {
      for (int i = 0; peer != block && i < owned[peer].size(); i++) {
        superstep.to(peer).writeId(dictionary.get(owned[peer].getInt(i), id));
      }
    }
  }

  /** Finishes the block, in the superstep after {@link #announceGhosts}. */
  Built build(Superstep superstep) {
    int[][] exports = new int[blocks][];
    Arrays.setAll(exports, peer -> requestedIndices(superstep.from(peer)));
    int[] slotOf = new int[dictionary.size()];
    int[] firstGhost = new int[blocks + 1];
    int slots = assignSlots(owned[block], 0, slotOf);
    for (int peer = 0; peer < blocks; peer++) {
      firstGhost[peer] = slots;
      slots = peer == block ? slots : assignSlots(owned[peer], slots, slotOf);
    }
    firstGhost[blocks] = slots;
    for (int[] list : exports) {
      Arrays.setAll(list, i -> slotOf[list[i]]);
    }
    IdList ids = new IdList(owned[block].size());
    VertexId id = new VertexId();
    owned[block].forEach((int index) -> ids.add(dictionary.get(index, id)));
    return new Built(
        ids,
        new Boundary(firstGhost, exports),
        Links.of(rows.toRows(slotOf, ids.size(), slots, superstep.threads())));
  }

  /**
   * If arcs are loaded only at their targets, this is where a vertex without in-arcs becomes known.
   */
  private int[] requestedIndices(PacketReader in) {
    IntArrayList indices = new IntArrayList();
    VertexId id = new VertexId();
    while (in.hasNext()) {

      int index = dictionary.intern(in.readId(id));
      known = BooleanArrays.grow(known, index + 1);
      if (!known[index]) {
        known[index] = true;
        owned[block].add(index);
      }
      indices.add(index);
    }
    return indices.toIntArray();
  }

  private static int assignSlots(IntArrayList indices, int first, int[] slotOf) {
    for (int i = 0; i < indices.size(); i++) {
      slotOf[indices.getInt(i)] = first + i;
    }
    return first + indices.size();
  }
}
