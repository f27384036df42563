package org.graphmine.engine.block;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import org.graphmine.engine.block.csr.EdgeBatch;
import org.graphmine.engine.block.csr.UnsortedEdges;
import org.graphmine.engine.job.EdgeValue;
import org.graphmine.engine.job.Placement;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;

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
  private final BitSet known = new BitSet();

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
    this.rows = new UnsortedEdges(value, batches, dictionary.size(), threads);
    this.owned = groupByOwner(placement);
  }

  /**
   * Sorts by the logarithm of the degree only. Within a class vertices keep the order of their
   * indices, and with it whatever locality the input has.
   */
  private IntArrayList[] groupByOwner(Placement placement) {

    IntArrayList[] byClass = new IntArrayList[DEGREE_CLASSES];
    Arrays.setAll(byClass, degreeClass -> new IntArrayList());
    for (int index = 0; index < dictionary.size(); index++) {
      long occurrences = rows.occurrences(index);
      if (occurrences > 0) {
        known.set(index);
        byClass[Long.numberOfLeadingZeros(occurrences)].add(index);
      }
    }
    IntArrayList[] byOwner = new IntArrayList[blocks];
    Arrays.setAll(byOwner, owner -> new IntArrayList());
    VertexId id = new VertexId();
    for (IntArrayList members : byClass) {
      for (int i = 0; i < members.size(); i++) {
        int index = members.getInt(i);
        byOwner[placement.partition(dictionary.get(index, id), blocks)].add(index);
      }
    }
    return byOwner;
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
    IdList ids = new IdList();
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
      if (!known.get(index)) {
        known.set(index);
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
