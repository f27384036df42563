package org.graphmine.engine.block;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.block.csr.UnsortedEdges;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.VertexId;

/**
 * Gives each id that a block has seen an index. A small integer is its own index, so some indices
 * may belong to no vertex. The other ids follow in the order of the input, which keeps whatever
 * locality the input has.
 *
 * <p>Those other ids are spread over <i>shards</i>: separate dictionaries, each of which one thread
 * can fill without a lock. Until {@link #number} is called they are identified by a <i>code</i>,
 * made of the shard and the offset in it.
 */
final class VertexIndex implements Serializable {
  static final int SHARDS = 32;

  /** An index and a tag must fit into one int. */
  private static final int MAX_INDICES = Packet.SMALL_ID_LIMIT;

  private static final long serialVersionUID = 1;

  /** Differs from the seeds that choose a vertex's block, and its cell in a dictionary. */
  private static final long SHARD_SEED = 0x5a4d;

  private final IdDictionary[] shards = new IdDictionary[SHARDS];

  /** By shard and offset: the position in the input at which the id first occurs. */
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
   * @param positions for each id, a number that increases through the input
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

  private static int code(int shard, int offset) {
    checkCapacity((offset + 1L) * SHARDS);
    return offset * SHARDS + shard;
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
    checkCapacity((long) smallIds + count);
    long[] positions = new long[count];
    int[] codes = new int[count];
    for (int shard = 0, at = 0; shard < SHARDS; shard++) {
      for (int offset = 0; offset < shards[shard].size(); offset++, at++) {
        positions[at] = firstSeen[shard].getLong(offset);
        codes[at] = code(shard, offset);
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
    checkCapacity(size() + 1L);
    indexByCode = IntArrays.grow(indexByCode, code + 1);
    indexByCode[code] = size();
    codeByIndex.add(code);
  }

  private static void checkCapacity(long indices) {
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
    int offset = shards[shard].intern(id);
    if (offset == known) {
      append(code(shard, offset));
    }
    return indexByCode[code(shard, offset)];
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
