package org.graphmine.engine.gimv;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;

/** One vertex's sketch on the vertex engine, written in {@link Runs}. Internal. */
public final class Sketch implements Writable {
  long[] words;

  public Sketch() {
    this(0);
  }

  Sketch(int size) {
    words = new long[size];
  }

  @Override
  public void write(DataOutput out) throws IOException {
    int ones = Runs.leadingOnes(words, 0, words.length);
    int used = Runs.used(words, 0, words.length);
    WritableUtils.writeVInt(out, words.length);
    WritableUtils.writeVInt(out, ones);
    WritableUtils.writeVInt(out, used);
    for (int word = ones; word < used; word++) {
      out.writeLong(words[word]);
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    words = LongArrays.setLength(words, WritableUtils.readVInt(in));
    int ones = WritableUtils.readVInt(in);
    int used = WritableUtils.readVInt(in);
    for (int word = 0; word < words.length; word++) {
      words[word] = word < ones ? -1L : word < used ? in.readLong() : 0;
    }
  }
}
