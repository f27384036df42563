package org.graphmine.engine.block.names;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.graphmine.formats.read.text.LineReader;

/**
 * The names that one stream of edges has spelled out, each with its ordinal in the stream. A name
 * that occurs again is sent as a reference to that, which the receiver need not look up.
 *
 * <p>Unlike an {@code IdDictionary} it takes names where they lie in the input's buffer, compares
 * them eight bytes at a time, and may forget them. Internal.
 */
public final class SentNames {
  public static final int ABSENT = -1;

  /** With more than 64 MiB of names, it starts again. */
  private static final int MAX_WORDS = 1 << 23;

  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  /** The hash table: 32 bits of hash above an index of the records; 0 is a free slot. */
  private long[] slots = new long[1 << 10];

  /** For each name a word with its ordinal above its length, and then its bytes. */
  private long[] records = new long[1 << 10];

  private int size;
  private int wordsUsed = 1;

  /** Only there so that the compiler keeps the reads of {@link #prefetch}. */
  @SuppressWarnings("UnusedVariable")
  private long prefetched;

  /** Seven more bytes must be readable after a name, here and in the other methods. */
  public static int hash(byte[] bytes, int from, int to) {
    long hash = (long) to - from;
    for (int at = from; at < to; at += Long.BYTES) {
      hash = (hash ^ wordAt(bytes, at, to)) * GOLDEN_RATIO;
      hash ^= hash >>> 32;
    }
    return (int) ((hash * GOLDEN_RATIO) >>> 32);
  }

  private static long wordAt(byte[] bytes, int at, int to) {
    int excess = Long.BYTES - (to - at);
    return (long) LineReader.LONG_VIEW.get(bytes, at) << (Byte.SIZE * (excess & ~(excess >> 31)));
  }

  /** Brings what some look-ups will read into the cache, in a loop whose misses overlap. */
  public void prefetch(int[] hashes, int count) {
    long seen = 0;
    for (int i = 0; i < count; i++) {
      seen |= records[(int) slots[hashes[i] & (slots.length - 1)]];
    }
    prefetched = seen;
  }

  /** Returns the ordinal of a name, or else adds it with the given one and returns ABSENT. */
  public int putIfAbsent(byte[] bytes, int from, int to, int hash, int ordinal) {
    int mask = slots.length - 1;
    for (int at = hash & mask; slots[at] != 0; at = (at + 1) & mask) {
      int record = (int) slots[at];
      if ((int) (slots[at] >>> 32) == hash && holds(record, bytes, from, to)) {
        return (int) (records[record] >>> 32);
      }
    }
    add(bytes, from, to, hash, ordinal);
    return ABSENT;
  }

  private boolean holds(int record, byte[] bytes, int from, int to) {
    if ((int) records[record] != to - from) {
      return false;
    }
    long differences = 0;
    for (int at = from, word = record + 1; at < to; at += Long.BYTES) {
      differences |= records[word++] ^ wordAt(bytes, at, to);
    }
    return differences == 0;
  }

  private void add(byte[] bytes, int from, int to, int hash, int ordinal) {
    if (wordsUsed > MAX_WORDS) {
      Arrays.fill(slots, 0);
      size = 0;
      wordsUsed = 1;
    }
    if (++size > slots.length / 2) {
      growTable();
    }
    insert((long) hash << 32 | wordsUsed);
    records = LongArrays.grow(records, wordsUsed + 2 + (to - from) / Long.BYTES);
    records[wordsUsed++] = (long) ordinal << 32 | (to - from);
    for (int at = from; at < to; at += Long.BYTES) {
      records[wordsUsed++] = wordAt(bytes, at, to);
    }
  }

  private void growTable() {
    long[] old = slots;
    slots = new long[4 * old.length];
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
