package org.graphmine.formats;

import static com.google.common.base.Preconditions.checkState;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;

/**
 * Numbers ids 0, 1, 2, ... in the order in which they are first seen.
 *
 * <p>Small integers, which most files use, index an array. Other ids go through an open-addressing
 * table, and are compared in full, so a hash collision never merges two ids.
 */
public final class IdDictionary implements Serializable {
  /** What {@link #find} returns for an id that was never added. */
  public static final int ABSENT = -1;

  private static final long serialVersionUID = 1;
  private static final long HASH_SEED = 0x1d;
  private static final int MAX_SLOTS = 1 << 30;

  private final IdList ids = new IdList();
  private final int smallLimit;

  /** For each small integer, its index plus one. */
  private int[] small = IntArrays.EMPTY_ARRAY;

  /** The hash table. A slot has 32 bits of hash above the index plus one; 0 is a free slot. */
  private long[] slots = new long[16];

  private int slotsUsed;

  /**
   * Integers from 0 up to {@code smallLimit} are looked up in an array, which takes four bytes for
   * each, used or not.
   */
  public IdDictionary(int smallLimit) {
    this.smallLimit = smallLimit;
  }

  public IdList ids() {
    return ids;
  }

  public int size() {
    return ids.size();
  }

  /** The index of an id, which is added if it is new. */
  public int intern(VertexId id) {
    int index = find(id);
    return index != ABSENT ? index : add(id);
  }

  /**
   * Interns the first {@code count} ids in order, into {@code indices}. In a large dictionary each
   * step of a look-up misses the cache. Doing each step for the whole batch lets those misses
   * overlap.
   */
  public void internAll(VertexId[] batch, int count, int[] indices) {
    for (int i = 0; i < count; i++) {
      indices[i] = startPosition(batch[i]);
    }
    for (int i = 0; i < count; i++) {
      indices[i] = firstCandidate(indices[i]);
    }
    if (slotsUsed > 0) {
      ids.prefetch(indices, count);
    }
    for (int i = 0; i < count; i++) {
      VertexId id = batch[i];
      if (indices[i] == ABSENT || !(isSmall(id) || ids.holds(indices[i], id))) {
        indices[i] = intern(id);
      }
    }
  }

  /**
   * Where a look-up starts: an index of {@link #small}, or the bitwise complement of a slot's
   * index.
   */
  private int startPosition(VertexId id) {
    return isSmall(id) ? (int) id.number() : ~((int) id.hash(HASH_SEED) & (slots.length - 1));
  }

  private int firstCandidate(int position) {
    if (position < 0) {
      return (int) slots[~position] - 1;
    }
    return position < small.length ? small[position] - 1 : ABSENT;
  }

  /** The index of an id, or {@link #ABSENT}. */
  public int find(VertexId id) {
    if (isSmall(id)) {
      return id.number() < small.length ? small[(int) id.number()] - 1 : ABSENT;
    }
    int hash = (int) id.hash(HASH_SEED);
    int mask = slots.length - 1;
    for (int at = hash & mask; slots[at] != 0; at = (at + 1) & mask) {
      int index = (int) slots[at] - 1;
      if ((int) (slots[at] >>> 32) == hash && ids.holds(index, id)) {
        return index;
      }
    }
    return ABSENT;
  }

  private boolean isSmall(VertexId id) {
    return id.isNumber() && id.number() >= 0 && id.number() < smallLimit;
  }

  private int add(VertexId id) {
    int index = ids.add(id);
    if (isSmall(id)) {
      small = IntArrays.grow(small, (int) id.number() + 1);
      small[(int) id.number()] = index + 1;
    } else {
      if (++slotsUsed > slots.length / 2) {
        growTable();
      }
      insert(id.hash(HASH_SEED) << 32 | (index + 1L));
    }
    return index;
  }

  private void growTable() {
    checkState(slots.length < MAX_SLOTS, "one dictionary holds at most 2^29 ids");
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long slot : old) {
      if (slot != 0) {
        insert(slot);
      }
    }
  }

  private void insert(long slot) {
    int mask = slots.length - 1;
    int at = (int) (slot >>> 32) & mask;
    while (slots[at] != 0) {
      at = (at + 1) & mask;
    }
    slots[at] = slot;
  }
}
