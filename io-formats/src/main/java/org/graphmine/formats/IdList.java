package org.graphmine.formats;

import static com.google.common.base.Preconditions.checkArgument;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** A growing list of ids, in primitive arrays: eight bytes each, and the text of the names. */
public final class IdList implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int PAGE_BYTES = 1 << 20;
  private static final int FIELD_BITS = 21;
  private static final int FIELD_MASK = (1 << FIELD_BITS) - 1;

  /** The number itself, or where the name is: page, offset and length in a field each. */
  private long[] entries = LongArrays.EMPTY_ARRAY;

  private final BitSet named = new BitSet();
  private final ArrayList<byte[]> pages = new ArrayList<>();
  private int pageUsed;
  private int size;

  /** Only there so that the compiler keeps the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private long prefetched;

  public IdList() {}

  /** An empty list with room for some ids. */
  public IdList(int capacity) {
    entries = new long[capacity];
  }

  public int size() {
    return size;
  }

  /** Appends a copy of the id, and returns its index. */
  public int add(VertexId id) {
    entries = LongArrays.grow(entries, size + 1, size);
    if (id.isNumber()) {
      entries[size] = id.number();
    } else {
      entries[size] = store(id.name(), id.nameLength());
      named.set(size);
    }
    return size++;
  }

  private long store(byte[] name, int length) {
    checkArgument(length <= FIELD_MASK, "an id of %s bytes is too long", length);
    if (pages.isEmpty() || pageUsed + length > PAGE_BYTES) {
      pages.add(ByteArrays.EMPTY_ARRAY);
      pageUsed = 0;
    }
    int page = pages.size() - 1;
    pages.set(page, ByteArrays.grow(pages.get(page), pageUsed + length, pageUsed));
    System.arraycopy(name, 0, pages.get(page), pageUsed, length);
    long entry = ((long) page << FIELD_BITS | pageUsed) << FIELD_BITS | length;
    pageUsed += length;
    return entry;
  }

  /** Fills {@code into} with the id at an index, and returns it. */
  public VertexId get(int index, VertexId into) {
    long entry = entries[index];
    if (!named.get(index)) {
      return into.set(entry);
    }
    return into.set(page(entry), start(entry), end(entry));
  }

  /** Whether the id at an index equals this one. */
  public boolean holds(int index, VertexId id) {
    long entry = entries[index];
    if (!named.get(index)) {
      return id.isNumber() && id.number() == entry;
    }
    return !id.isNumber()
        && Arrays.equals(page(entry), start(entry), end(entry), id.name(), 0, id.nameLength());
  }

  /** Brings the ids at some indices into the cache. A negative index is ignored. */
  void prefetch(int[] indices, int count) {
    long seen = 0;
    for (int i = 0; i < count; i++) {
      seen |= entries[Math.max(0, indices[i])];
    }
    for (int i = 0; i < count; i++) {
      int index = indices[i];
      if (index >= 0 && named.get(index) && end(entries[index]) > 0) {
        seen |= page(entries[index])[end(entries[index]) - 1];
      }
    }
    prefetched = seen;
  }

  private byte[] page(long entry) {
    return pages.get((int) (entry >>> (2 * FIELD_BITS)));
  }

  private static int start(long entry) {
    return (int) (entry >>> FIELD_BITS) & FIELD_MASK;
  }

  private static int end(long entry) {
    return start(entry) + ((int) entry & FIELD_MASK);
  }

  /** The indices of the list, in the order of their ids. */
  public int[] sortedIndices(IdOrder order) {
    return sortedIndices(order, 0, size);
  }

  /** The same for the indices from {@code from} (inclusive) to {@code to} (exclusive). */
  public int[] sortedIndices(IdOrder order, int from, int to) {
    return order == IdOrder.BY_VALUE && holdsOnlyNumbers()
        ? IdSorter.sortNumbers(entries, from, to)
        : IdSorter.sort(this, order, from, to);
  }

  public boolean holdsOnlyNumbers() {
    return named.isEmpty();
  }
}
