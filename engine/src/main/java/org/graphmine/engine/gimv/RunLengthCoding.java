package org.graphmine.engine.gimv;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.WritableUtils;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;

/**
 * The run-length coding of a sketch. A run is of words of zeros, words of ones, or mixed words. Its
 * length and kind are sent, and only mixed words follow.
 *
 * <p>HADI lays its bit strings out so that this compresses well: bit 0 of every string, then bit 1,
 * and so on. The low bits are soon all set, and the high ones almost never are.
 */
final class RunLengthCoding {
  private static final int ZEROS = 0;
  private static final int ONES = 1;
  private static final int MIXED = 2;
  private static final int KIND_BITS = 2;

  /** Keeps a run's header to one byte in either variable-length coding. */
  private static final int MAX_LENGTH = 31;

  private RunLengthCoding() {}

  /** Returns the number of bytes written. */
  static int write(long[] sketches, int at, int words, PacketWriter out) {
    int bytes = 0;
    for (int word = at; word < at + words; ) {
      int run = runAt(sketches, word, at + words);
      out.writeVarLong(run);
      bytes++;
      for (int end = word + length(run); word < end; word++) {
        if (kind(run) == MIXED) {
          out.writeLong(sketches[word]);
          bytes += Long.BYTES;
        }
      }
    }
    return bytes;
  }

  static void read(PacketReader in, long[] sketches, int at, int words) {
    for (int word = at; word < at + words; ) {
      int run = in.readVarInt();
      for (int end = word + length(run); word < end; word++) {
        sketches[word] = kind(run) == MIXED ? in.readLong() : fillWord(run);
      }
    }
  }

  static void write(long[] sketch, DataOutput out) throws IOException {
    for (int word = 0; word < sketch.length; ) {
      int run = runAt(sketch, word, sketch.length);
      WritableUtils.writeVInt(out, run);
      for (int end = word + length(run); word < end; word++) {
        if (kind(run) == MIXED) {
          out.writeLong(sketch[word]);
        }
      }
    }
  }

  static void read(DataInput in, long[] sketch) throws IOException {
    for (int word = 0; word < sketch.length; ) {
      int run = WritableUtils.readVInt(in);
      for (int end = word + length(run); word < end; word++) {
        sketch[word] = kind(run) == MIXED ? in.readLong() : fillWord(run);
      }
    }
  }

  /** The header of the run that starts at a word. */
  private static int runAt(long[] words, int start, int limit) {
    int kind = kindOf(words[start]);
    int length = 1;
    while (length < MAX_LENGTH && start + length < limit && kindOf(words[start + length]) == kind) {
      length++;
    }
    return length << KIND_BITS | kind;
  }

  private static int kindOf(long word) {
    return word == 0 ? ZEROS : word == -1L ? ONES : MIXED;
  }

  private static int kind(int run) {
    return run & ((1 << KIND_BITS) - 1);
  }

  private static int length(int run) {
    return run >>> KIND_BITS;
  }

  private static long fillWord(int run) {
    return kind(run) == ONES ? -1L : 0;
  }
}
