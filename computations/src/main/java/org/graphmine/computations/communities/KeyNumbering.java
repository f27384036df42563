package org.graphmine.computations.communities;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** Numbers long keys from 0, in the order in which they first come. */
final class KeyNumbering {
  private final Long2IntOpenHashMap indices = new Long2IntOpenHashMap();
  private final LongArrayList keys = new LongArrayList();

  int indexOf(long key) {
    int index = indices.computeIfAbsent(key, (long absent) -> keys.size());
    if (index == keys.size()) {
      keys.add(key);
    }
    return index;
  }

  int[] indicesOf(long[] some) {
    return Arrays.stream(some).mapToInt(this::indexOf).toArray();
  }

  int size() {
    return keys.size();
  }

  long[] keys() {
    return keys.toLongArray();
  }
}
