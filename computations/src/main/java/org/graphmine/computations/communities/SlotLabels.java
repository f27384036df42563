package org.graphmine.computations.communities;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Superstep;
import org.graphmine.formats.IdList;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Column;

/**
 * An id as the label of each of a block's slots. Labels are indices into a sorted list of the ids
 * in use, so they compare as their ids do.
 */
final class SlotLabels implements Serializable {
  private static final long serialVersionUID = 1;

  private final Block block;
  private final int[] labelOf;
  private IdList ids;

  /** Labels the own vertices. The ghosts' labels mean nothing until they have been received. */
  SlotLabels(Block block, Column.Ids own) {
    this.block = block;
    this.labelOf = Arrays.copyOf(own.choices(), block.boundary().slots());
    this.ids = own.ids();
    sort();
  }

  /** By slot. The caller may give an own vertex another label that is in use. */
  int[] labelOf() {
    return labelOf;
  }

  IdList ids() {
    return ids;
  }

  Column.Ids toColumn() {
    return new Column.Ids(ids, Arrays.copyOf(labelOf, block.size()));
  }

  /** Sends the labels of some own vertices to the blocks that have them as ghosts. */
  void share(IntPredicate chosen, Superstep superstep) {
    VertexId id = new VertexId();
    block
        .boundary()
        .shareSelected(chosen, (slot, out) -> out.writeId(ids.get(labelOf[slot], id)), superstep);
  }

  /** Takes in what the peers shared. That may renumber all labels. */
  void receive(Superstep superstep) {
    int known = ids.size();
    VertexId id = new VertexId();
    block
        .boundary()
        .receiveSelected((slot, in) -> labelOf[slot] = ids.add(in.readId(id)), superstep);
    if (ids.size() > known) {
      sort();
    }
  }

  /** Sorts the ids into a new list, without repeats and without those that no slot has. */
  private void sort() {
    int[] indexOf = new int[ids.size()];
    Arrays.fill(indexOf, -1);
    IdList used = new IdList();
    VertexId id = new VertexId();
    for (int label : labelOf) {
      if (indexOf[label] < 0) {
        indexOf[label] = used.add(ids.get(label, id));
      }
    }
    ids = new IdList();
    int[] rankOf = new int[used.size()];
    for (int index : used.sortedIndices(block.graph().idOrder())) {
      used.get(index, id);
      boolean repeat = ids.size() > 0 && ids.holds(ids.size() - 1, id);
      rankOf[index] = repeat ? ids.size() - 1 : ids.add(id);
    }
    Arrays.setAll(labelOf, slot -> rankOf[indexOf[labelOf[slot]]]);
  }
}
