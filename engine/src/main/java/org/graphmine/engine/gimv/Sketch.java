package org.graphmine.engine.gimv;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;

/**
 * One vertex's sketch as a Giraph value or message, written in {@link RunLengthCoding}. Internal.
 */
public final class Sketch implements Writable {
  private static final int[] ONLY_SLOT = {0};

  long[] words;

  public Sketch() {
    this(0);
  }

  public Sketch(int size) {
    words = new long[size];
  }

  /** Not a copy. */
  public long[] words() {
    return words;
  }

  /** Adds the set of another sketch of the same program. */
  public void addAll(Sketch other, SketchProgram program) {
    program.combineAll(words, other.words, ONLY_SLOT, 1);
  }

  /** ORs in the words of another sketch, growing to its length if need be. */
  public void or(Sketch other) {
    words = LongArrays.ensureCapacity(words, other.words.length);
    for (int word = 0; word < other.words.length; word++) {
      words[word] |= other.words[word];
    }
  }

  @Override
  public void write(DataOutput out) throws IOException {
    WritableUtils.writeVInt(out, words.length);
    RunLengthCoding.write(words, out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    words = LongArrays.setLength(words, WritableUtils.readVInt(in));
    RunLengthCoding.read(in, words);
  }
}
