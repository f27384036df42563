package org.graphmine.engine.block;

import java.util.Arrays;
import org.graphmine.engine.block.csr.EdgeEnd;
import org.graphmine.engine.block.names.SentNames;

/**
 * Writes whole runs of arcs to a job's only block, with the ends and tags that {@link EdgeRouter}
 * gives a single arc.
 */
final class RunWriter {
  /** Few, so that the loops over a run are called often and compiled early. */
  static final int MAX_ENDS = 512;

  private final PacketWriter out;
  private final int tagAtSource;
  private final int tagAtTarget;
  private final boolean eitherEnd;
  private final SentNames sent = new SentNames();
  private final int[] hashes = new int[MAX_ENDS];

  RunWriter(PacketWriter out, int tagAtSource, int tagAtTarget, boolean eitherEnd) {
    this.out = out;
    this.tagAtSource = tagAtSource;
    this.tagAtTarget = tagAtTarget;
    this.eitherEnd = eitherEnd;
  }

  /** Takes the source and the target of each arc, and overwrites them. */
  void writeIntegers(int[] ends, int count) {
    if (eitherEnd) {
      tagAtSmallerEnd(ends, count);
    } else {
      tagAtBothEnds(ends, count);
    }
    out.writeEdges(ends, count);
  }

  /** There is no branch on the order of the ids, since it would often be mispredicted. */
  private void tagAtSmallerEnd(int[] ends, int count) {
    for (int at = 0; at < count; at += 2) {
      int source = ends[at];
      int target = ends[at + 1];
      int sourceIsSmaller = (source - target) >> 31;
      int swap = (source ^ target) & sourceIsSmaller;
      int tag = tagAtTarget ^ ((tagAtSource ^ tagAtTarget) & sourceIsSmaller);
      ends[at] = EdgeEnd.of(target ^ swap, tag);
      ends[at + 1] = EdgeEnd.of(source ^ swap, EdgeEnd.NONE);
    }
  }

  private void tagAtBothEnds(int[] ends, int count) {
    for (int at = 0; at < count; at += 2) {
      int source = ends[at];
      int target = ends[at + 1];
      int isLoop = ((source ^ target) - 1) >> 31;
      ends[at] = EdgeEnd.of(target, tagAtTarget);
      ends[at + 1] = EdgeEnd.of(source, tagAtSource & ~isLoop);
    }
  }

  /** Takes the start and the end of each name, for arcs that are no loops. */
  void writeNames(byte[] bytes, int[] bounds, int count) {
    hashNames(bytes, bounds, count);
    sent.prefetch(hashes, count);
    for (int source = 0; source < count; source += 2) {
      int at = 2 * source;
      int first = source + 1;
      if (eitherEnd) {
        int order =
            Arrays.compareUnsigned(
                bytes, bounds[at], bounds[at + 1], bytes, bounds[at + 2], bounds[at + 3]);
        first -= order >>> 31;
      }
      out.reserve(2 * Integer.BYTES + bounds[at + 3] - bounds[at]);
      writeName(bytes, bounds, first, first == source ? tagAtSource : tagAtTarget);
      writeName(bytes, bounds, first ^ 1, eitherEnd ? EdgeEnd.NONE : tagAtSource);
    }
  }

  private void hashNames(byte[] bytes, int[] bounds, int count) {
    for (int name = 0; name < count; name++) {
      hashes[name] = SentNames.hash(bytes, bounds[2 * name], bounds[2 * name + 1]);
    }
  }

  private void writeName(byte[] bytes, int[] bounds, int name, int tag) {
    int from = bounds[2 * name];
    int to = bounds[2 * name + 1];
    int ordinal =
        out.names() < Packet.MAX_REFERENCES
            ? sent.putIfAbsent(bytes, from, to, hashes[name], (int) out.names())
            : SentNames.ABSENT;
    if (ordinal == SentNames.ABSENT) {
      out.writeName(bytes, from, to, tag);
    } else {
      out.writeInt(EdgeEnd.of(Packet.FIRST_REFERENCE - ordinal, tag));
    }
  }
}
