package org.graphmine.engine.gimv;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.formats.sparse.SparseRows;
import org.jspecify.annotations.Nullable;

/**
 * The slots of a block whose value the last hop changed, and the rows that read them.
 *
 * <p>While many change, every row is scanned. When few do, an index from slots to rows finds the
 * rows. Building it costs several scans, so it waits for that many thin hops: a small world is done
 * by then.
 */
final class Frontier implements Serializable {
  private static final long serialVersionUID = 1;

  /** A frontier is thin if it has fewer than one in this many of the slots. */
  private static final int THIN = 32;

  private static final int SCANS_PER_INDEX = 6;

  private final Adjacency upstream;
  private final IntArrayList members = new IntArrayList();

  /** A bit for each slot. Unlike a BitSet's, it can be read as a number, without a branch. */
  private final long[] flags;

  private final int slotCount;
  private int thinHops;
  private transient @Nullable SparseRows index;

  Frontier(Adjacency upstream, int slots) {
    this.upstream = upstream;
    this.flags = new long[slots / Long.SIZE + 1];
    this.slotCount = slots;
  }

  void add(int slot) {
    flags[slot >>> 6] |= 1L << slot;
    members.add(slot);
  }

  boolean contains(int slot) {
    return flag(slot) != 0;
  }

  private int flag(int slot) {
    return (int) (flags[slot >>> 6] >>> slot) & 1;
  }

  int size() {
    return members.size();
  }

  /** The members that were added from the {@code from}th up to, and without, the {@code to}th. */
  int[] members(int from, int to) {
    return Arrays.copyOfRange(members.elements(), from, to);
  }

  void clear() {
    members.forEach(slot -> flags[slot >>> 6] = 0);
    members.clear();
  }

  /** The rows that hold a member, each once; or nothing if it is cheaper to scan all rows. */
  Optional<int[]> rowsOfMembers() {
    if (members.isEmpty()) {
      return Optional.of(IntArrays.EMPTY_ARRAY);
    }
    if (members.size() > slotCount / THIN || ++thinHops <= SCANS_PER_INDEX) {
      return Optional.empty();
    }
    if (index == null) {
      index = SparseRows.transpose(upstream.from(), upstream.to(), upstream.slots(), slotCount);
    }
    IntOpenHashSet rows = new IntOpenHashSet();
    for (int member = 0; member < members.size(); member++) {
      int slot = members.getInt(member);
      for (int at = index.starts()[slot]; at < index.starts()[slot + 1]; at++) {
        rows.add(index.entries()[at]);
      }
    }
    return Optional.of(rows.toIntArray());
  }

  /** Copies the members among a stretch of a row's edges, and returns how many they are. */
  int select(int from, int to, int[] into) {
    int[] slots = upstream.slots();
    int count = 0;
    for (int edge = from; edge < to; edge++) {
      into[count] = slots[edge];
      count += flag(slots[edge]);
    }
    return count;
  }
}
