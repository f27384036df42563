package org.graphmine.engine.block;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.graphmine.engine.block.csr.EdgeBatch;
import org.graphmine.engine.block.csr.EdgeEnd;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.VertexId;

/**
 * Replaces the ids in a block's packets of edges by their indices, on all threads.
 *
 * <p>A packet of small integers needs no change. The others are taken a group at a time: the
 * threads first parse a packet each, and then look up the ids of a shard each.
 */
final class EdgeDecoder {
  /** Integers count as small up to this, and up to two more for each edge. */
  private static final int ALWAYS_SMALL = 1 << 16;

  private static final int PACKETS_PER_GROUP = 128;

  /** This many ids are looked up together, so that their cache misses overlap. */
  private static final int IDS_PER_LOOKUP = 256;

  private final List<Packet> packets;
  private final boolean hasValues;
  private final VertexIndex index;
  private final int smallLimit;
  private final EdgeBatch[] batches;
  private final int[][] buffers = new int[PACKETS_PER_GROUP][];
  private final AtomicInteger smallIds = new AtomicInteger();

  // The sender whose packets are being decoded, and the code of each name that it has spelled out.
  private int sender = -1;
  private IntArrayList codesOfNames = new IntArrayList();

  private EdgeDecoder(List<Packet> packets, boolean hasValues, VertexIndex index) {
    this.packets = packets;
    this.hasValues = hasValues;
    this.index = index;
    long bytes = packets.stream().mapToLong(Packet::length).sum();
    this.smallLimit =
        (int) Math.min(Packet.SMALL_ID_LIMIT / 2, ALWAYS_SMALL + bytes / Integer.BYTES);
    this.batches = new EdgeBatch[packets.size()];
  }

  /** Fills an empty index, and returns the edges in the order of the packets. */
  static EdgeBatch[] decode(
      List<Packet> packets, boolean hasValues, VertexIndex index, ThreadPool threads) {
    return new EdgeDecoder(packets, hasValues, index).decode(threads);
  }

  private EdgeBatch[] decode(ThreadPool threads) {
    if (!hasValues) {
      threads.run(batches.length, () -> new int[EdgeBatch.MAX_ENDS], this::keepIfAllSmall);
    }
    int[] others = IntStream.range(0, batches.length).filter(at -> batches[at] == null).toArray();
    for (int first = 0; first < others.length; first += PACKETS_PER_GROUP) {
      encodeGroup(
          Arrays.copyOfRange(others, first, Math.min(others.length, first + PACKETS_PER_GROUP)),
          threads);
    }
    index.number(smallIds.get());
    threads.run(
        others.length,
        () -> new int[EdgeBatch.MAX_ENDS],
        (ends, at) -> replaceCodes(batches[others[at]], ends));
    return batches;
  }

  /** Any other id starts with a negative int, so a packet without one is all small integers. */
  private void keepIfAllSmall(int[] ends, int number) {
    Packet packet = packets.get(number);
    if (packet.length() > PacketWriter.PACKET_BYTES) {
      return;
    }
    EdgeBatch batch =
        new EdgeBatch(packet.bytes(), packet.length() / Integer.BYTES, DoubleArrays.EMPTY_ARRAY);
    batch.copyTo(ends);
    int signs = 0;
    int highest = 0;
    for (int at = 0; at < batch.ends(); at++) {
      signs |= ends[at];
      highest = Math.max(highest, ends[at]);
    }
    if (signs >= 0 && EdgeEnd.indexOf(highest) < smallLimit) {
      smallIds.accumulateAndGet(EdgeEnd.indexOf(highest) + 1, Math::max);
      batches[number] = batch;
    }
  }

  private void encodeGroup(int[] numbers, ThreadPool threads) {
    ParsedPacket[] group = new ParsedPacket[numbers.length];
    threads.run(group.length, at -> group[at] = new ParsedPacket(numbers[at], buffer(at)));
    threads.run(
        VertexIndex.SHARDS,
        Lookup::new,
        (lookup, shard) -> {
          for (ParsedPacket packet : group) {
            lookup.encode(packet, shard);
          }
        });
    for (ParsedPacket packet : group) {
      packet.listNames();
    }
    threads.run(group.length, at -> batches[numbers[at]] = group[at].toBatch());
  }

  private int[] buffer(int placeInGroup) {
    if (buffers[placeInGroup] == null) {
      buffers[placeInGroup] = new int[EdgeBatch.MAX_ENDS];
    }
    return buffers[placeInGroup];
  }

  /** Until the index is numbered, an end holds the complement of its id's code. */
  private void replaceCodes(EdgeBatch batch, int[] ends) {
    batch.copyTo(ends);
    for (int at = 0; at < batch.ends(); at++) {
      if (ends[at] < 0) {
        int code = ~EdgeEnd.indexOf(ends[at]);
        ends[at] = EdgeEnd.of(index.indexOfCode(code), EdgeEnd.tagOf(ends[at]));
      }
    }
    batch.copyFrom(ends);
  }

  /** A packet whose small integers are decoded, and whose other ids are listed by shard. */
  private final class ParsedPacket {
    private final int number;
    private final int[] ends;

    /** For each name that is spelled out, its shard and its code's index in {@link #pending}. */
    private final IntArrayList names = new IntArrayList();

    private final DoubleArrayList values = new DoubleArrayList();

    /**
     * By shard, two ints for each id: its position in the ends, and its offset and later its code.
     */
    private final IntArrayList[] pending = new IntArrayList[VertexIndex.SHARDS];

    private int size;
    private int[] codesByOrdinal = IntArrays.EMPTY_ARRAY;

    ParsedPacket(int number, int[] buffer) {
      this.number = number;
      this.ends = buffer;
      Arrays.setAll(pending, shard -> new IntArrayList());
      VertexId id = new VertexId();
      int highestSmall = -1;
      for (PacketReader in = new PacketReader(packets.get(number)); in.hasNext(); ) {
        highestSmall = Math.max(highestSmall, Math.max(readEnd(in, id), readEnd(in, id)));
        if (hasValues) {
          values.add(in.readDouble());
        }
      }
      smallIds.accumulateAndGet(highestSmall + 1, Math::max);
    }

    /** Returns the id if it is a small integer, and otherwise a negative number. */
    private int readEnd(PacketReader in, VertexId id) {
      int offset = in.position();
      int end = in.readInt();
      int code = EdgeEnd.indexOf(end);
      if (code <= Packet.FIRST_REFERENCE || (code >= 0 && code < smallLimit)) {
        ends[size++] = end;
        return code;
      }
      in.seek(offset);
      readOtherEnd(in, id);
      return -1;
    }

    private void readOtherEnd(PacketReader in, VertexId id) {
      int offset = in.position();
      int tag = in.readTaggedId(id);
      int shard = VertexIndex.shardOf(id);
      pending[shard].add(size);
      if (!id.isNumber()) {
        names.add(pending[shard].size() * VertexIndex.SHARDS + shard);
      }
      pending[shard].add(offset);
      ends[size++] = tag;
    }

    /** Lists the codes of the names, for the references in this packet and in later ones. */
    void listNames() {
      if (sender != packets.get(number).sender()) {
        sender = packets.get(number).sender();
        codesOfNames = new IntArrayList();
      }
      for (int at = 0; at < names.size() && codesOfNames.size() < Packet.MAX_REFERENCES; at++) {
        int name = names.getInt(at);
        codesOfNames.add(pending[name % VertexIndex.SHARDS].getInt(name / VertexIndex.SHARDS));
      }
      codesByOrdinal = codesOfNames.elements();
    }

    EdgeBatch toBatch() {
      resolveReferences();
      for (IntArrayList ofShard : pending) {
        for (int at = 0; at < ofShard.size(); at += 2) {
          int position = ofShard.getInt(at);
          ends[position] = EdgeEnd.of(~ofShard.getInt(at + 1), ends[position]);
        }
      }
      EdgeBatch batch = new EdgeBatch(packets.get(number).bytes(), size, values.toDoubleArray());
      batch.copyFrom(ends);
      return batch;
    }

    private void resolveReferences() {
      for (int at = 0; at < size; at++) {
        if (ends[at] < 0) {
          int code = codesByOrdinal[Packet.FIRST_REFERENCE - EdgeEnd.indexOf(ends[at])];
          ends[at] = EdgeEnd.of(~code, EdgeEnd.tagOf(ends[at]));
        }
      }
    }
  }

  /** One thread's buffers for looking ids up. */
  private final class Lookup {
    private final VertexId[] ids = new VertexId[IDS_PER_LOOKUP];
    private final long[] positions = new long[IDS_PER_LOOKUP];
    private final int[] codes = new int[IDS_PER_LOOKUP];

    Lookup() {
      Arrays.setAll(ids, at -> new VertexId());
    }

    void encode(ParsedPacket packet, int shard) {
      PacketReader in = new PacketReader(packets.get(packet.number));
      int[] pending = packet.pending[shard].elements();
      int total = packet.pending[shard].size() / 2;
      for (int first = 0; first < total; first += IDS_PER_LOOKUP) {
        int count = Math.min(IDS_PER_LOOKUP, total - first);
        for (int i = 0; i < count; i++) {
          positions[i] = (long) packet.number * EdgeBatch.MAX_ENDS + pending[2 * (first + i)];
          in.seek(pending[2 * (first + i) + 1]);
          in.readId(ids[i]);
        }
        index.encode(shard, ids, positions, count, codes);
        for (int i = 0; i < count; i++) {
          pending[2 * (first + i) + 1] = codes[i];
        }
      }
    }
  }
}
