package org.graphmine.engine.gimv;

import java.util.Arrays;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;

/**
 * The run-length coding of a sketch: a run of words of ones, some literal words, a run of zeros.
 * Only the literal words and the two lengths are sent.
 *
 * <p>HADI lays its bit strings out so that this pays: bit 0 of every string, then bit 1, and so on.
 * The low bits are soon all set, and the high ones almost never are.
 */
final class Runs {
  private Runs() {}

  /** The number of words of all ones at the start of a sketch. */
  static int leadingOnes(long[] sketches, int at, int words) {
    int ones = 0;
    while (ones < words && sketches[at + ones] == -1L) {
      ones++;
    }
    return ones;
  }

  /** The number of words before the zeros at the end of a sketch. */
  static int used(long[] sketches, int at, int words) {
    int used = words;
    while (used > 0 && sketches[at + used - 1] == 0) {
      used--;
    }
    return used;
  }

  static void write(long[] sketches, int at, int words, PacketWriter out) {
    int ones = leadingOnes(sketches, at, words);
    int used = used(sketches, at, words);
    out.writeVarLong(ones);
    out.writeVarLong(used);
    for (int word = ones; word < used; word++) {
      out.writeLong(sketches[at + word]);
    }
  }

  static void read(PacketReader in, long[] sketches, int at, int words) {
    int ones = in.readVarInt();
    int used = in.readVarInt();
    Arrays.fill(sketches, at, at + ones, -1L);
    for (int word = ones; word < used; word++) {
      sketches[at + word] = in.readLong();
    }
    Arrays.fill(sketches, at + used, at + words, 0);
  }
}
