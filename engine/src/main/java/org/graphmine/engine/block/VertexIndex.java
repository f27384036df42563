package org.graphmine.engine.block;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.VertexId;

/**
 * Gives each id that a block has seen an index. A small integer is its own index, so some indices
 * may belong to no vertex. The other ids follow in the order of the input, which keeps whatever
 * locality the input has.
 *
 * <p>Those other ids are spread over <i>shards</i>: separate dictionaries, each of which one thread
 * can fill without a lock. Until {@link #number} is called they go by a <i>code</i>, made of the
 * shard and the place in it.
 */
final class VertexIndex implements Serializable {
  static final int SHARDS = 32;

  /** An index must leave room for a tag. */
  private static final int MAX_INDICES = Packet.SMALL_ID_LIMIT;

  private static final long serialVersionUID = 1;

  /** Differs from the seeds that choose a vertex's block, and its cell in a dictionary. */
  private static final long SHARD_SEED = 0x5a4d;

  private final IdDictionary[] shards = new IdDictionary[SHARDS];

  /** By shard and place: where in the input the id first stands. */
  private final LongArrayList[] firstSeen = new LongArrayList[SHARDS];

  private int[] indexByCode = IntArrays.EMPTY_ARRAY;
  private IntArrayList codeByIndex = new IntArrayList();
  private int smallIds;

  VertexIndex() {
    Arrays.setAll(shards, shard -> new IdDictionary(0));
    Arrays.setAll(firstSeen, shard -> new LongArrayList());
  }

  static int shardOf(VertexId id) {
    return (int) id.hash(SHARD_SEED) & (SHARDS - 1);
  }

  /**
   * Finds the codes of some ids of one shard. A shard must be given its ids in the order of the
   * input.
   *
   * @param positions for each id, a number that rises through the input
   */
  void encode(int shard, VertexId[] ids, long[] positions, int count, int[] codes) {
    shards[shard].internAll(ids, count, codes);
    for (int i = 0; i < count; i++) {
      if (codes[i] == firstSeen[shard].size()) {
        firstSeen[shard].add(positions[i]);
      }
      codes[i] = code(shard, codes[i]);
    }
  }

  private static int code(int shard, int place) {
    requireRoom((place + 1L) * SHARDS);
    return place * SHARDS + shard;
  }

  /** Ends the encoding: the integers below {@code smallIdCount} come first, and then the codes. */
  void number(int smallIdCount) {
    smallIds = smallIdCount;
    int count = 0;
    int longestShard = 0;
    for (IdDictionary shard : shards) {
      count += shard.size();
      longestShard = Math.max(longestShard, shard.size());
    }
    requireRoom((long) smallIds + count);
    long[] positions = new long[count];
    int[] codes = new int[count];
    for (int shard = 0, at = 0; shard < SHARDS; shard++) {
      for (int place = 0; place < shards[shard].size(); place++, at++) {
        positions[at] = firstSeen[shard].getLong(place);
        codes[at] = code(shard, place);
      }
      firstSeen[shard] = new LongArrayList();
    }
    int[] order = new int[count];
    Arrays.setAll(order, at -> at);
    LongArrays.radixSortIndirect(order, positions, false);
    indexByCode = new int[longestShard * SHARDS];
    codeByIndex = new IntArrayList(count);
    for (int at : order) {
      append(codes[at]);
    }
  }

  private void append(int code) {
    requireRoom(size() + 1L);
    indexByCode = IntArrays.grow(indexByCode, code + 1);
    indexByCode[code] = size();
    codeByIndex.add(code);
  }

  private static void requireRoom(long indices) {
    if (indices > MAX_INDICES) {
      throw UnsortedEdges.tooLargeForOneBlock();
    }
  }

  /** One more than the highest index. */
  int size() {
    return smallIds + codeByIndex.size();
  }

  int indexOfCode(int code) {
    return indexByCode[code];
  }

  /** The index of an id, which is added if it is new. */
  int intern(VertexId id) {
    if (id.isNumber() && id.number() >= 0 && id.number() < smallIds) {
      return (int) id.number();
    }
    int shard = shardOf(id);
    int known = shards[shard].size();
    int place = shards[shard].intern(id);
    if (place == known) {
      append(code(shard, place));
    }
    return indexByCode[code(shard, place)];
  }

  /** Fills {@code into} with the id at an index, and returns it. */
  VertexId get(int index, VertexId into) {
    if (index < smallIds) {
      return into.set(index);
    }
    int code = codeByIndex.getInt(index - smallIds);
    return shards[code % SHARDS].ids().get(code / SHARDS, into);
  }
}
