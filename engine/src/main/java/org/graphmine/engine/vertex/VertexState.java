package org.graphmine.engine.vertex;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.objects.Object2ObjectArrayMap;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.apache.hadoop.io.DoubleWritable;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableFactories;

/**
 * The value of a vertex: its cells of the result, by column name, and whatever an analysis keeps
 * between supersteps. A cell is a {@link LongWritable}, a {@link DoubleWritable} or a {@code
 * VertexId}.
 */
public final class VertexState implements Writable {
  private final Map<String, Writable> values = new Object2ObjectArrayMap<>();

  public void put(String name, Writable value) {
    values.put(name, value);
  }

  public void put(String name, long value) {
    put(name, new LongWritable(value));
  }

  public void put(String name, double value) {
    put(name, new DoubleWritable(value));
  }

  public <T extends Writable> T get(String name, Class<T> type) {
    return type.cast(requireNonNull(values.get(name), name));
  }

  public long getLong(String name) {
    return get(name, LongWritable.class).get();
  }

  public double getDouble(String name) {
    return get(name, DoubleWritable.class).get();
  }

  public void remove(String name) {
    values.remove(name);
  }

  Set<String> names() {
    return values.keySet();
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeByte(values.size());
    for (Map.Entry<String, Writable> entry : values.entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeUTF(entry.getValue().getClass().getName());
      entry.getValue().write(out);
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    values.clear();
    for (int left = in.readUnsignedByte(); left > 0; left--) {
      String name = in.readUTF().intern();
      try {
        Writable value =
            WritableFactories.newInstance(Class.forName(in.readUTF()).asSubclass(Writable.class));
        value.readFields(in);
        values.put(name, value);
      } catch (ClassNotFoundException e) {
        throw new IOException(e);
      }
    }
  }
}
