package org.graphmine.engine.gimv;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableUtils;

/** One vertex's sketch on the vertex engine, written in {@link RunLengthCoding}. Internal. */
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
    WritableUtils.writeVInt(out, words.length);
    RunLengthCoding.write(words, out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    words = LongArrays.setLength(words, WritableUtils.readVInt(in));
    RunLengthCoding.read(in, words);
  }
}
