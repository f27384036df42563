package org.graphmine.engine.aggregate;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.io.Writable;
import org.graphmine.formats.Serialization;

/**
 * Named values that are summed over the whole graph in one superstep, and known everywhere in the
 * next. They travel as one Giraph reducer. A sum without any terms is zero.
 */
public final class Totals implements Writable, Serializable {
  private static final long serialVersionUID = 1;

  // Most supersteps have only sums, and Java's serialisation would slow down each barrier.
  private static final byte LONG_SUM = 0;
  private static final byte DOUBLE_SUM = 1;
  private static final byte OTHER = 2;

  private record LongSum(long value) implements Mergeable<LongSum> {
    @Override
    public LongSum merge(LongSum other) {
      return new LongSum(value + other.value);
    }
  }

  private record DoubleSum(double value) implements Mergeable<DoubleSum> {
    @Override
    public DoubleSum merge(DoubleSum other) {
      return new DoubleSum(value + other.value);
    }
  }

  private final HashMap<String, Mergeable<?>> values = new HashMap<>();

  public Totals add(String name, long amount) {
    return merge(name, new LongSum(amount));
  }

  public Totals add(String name, double amount) {
    return merge(name, new DoubleSum(amount));
  }

  public Totals merge(String name, Mergeable<?> partial) {
    values.merge(name, partial, Totals::mergeSameType);
    return this;
  }

  @SuppressWarnings("unchecked") // One name always stands for one type.
  private static <T extends Mergeable<T>> T mergeSameType(Mergeable<T> left, Mergeable<?> right) {
    return left.merge((T) right);
  }

  /** Merges other totals into these, and returns these. */
  public Totals mergeAll(Totals other) {
    other.values.forEach(this::merge);
    return this;
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public long getLong(String name) {
    return has(name) ? get(name, LongSum.class).value : 0;
  }

  public double getDouble(String name) {
    return has(name) ? get(name, DoubleSum.class).value : 0;
  }

  /** A value that must be there. All threads of a worker share it, so it must not be changed. */
  public <T extends Mergeable<T>> T get(String name, Class<T> type) {
    return type.cast(requireNonNull(values.get(name), name));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    out.writeInt(values.size());
    for (Map.Entry<String, Mergeable<?>> entry : values.entrySet()) {
      out.writeUTF(entry.getKey());
      if (entry.getValue() instanceof LongSum sum) {
        out.writeByte(LONG_SUM);
        out.writeLong(sum.value);
      } else if (entry.getValue() instanceof DoubleSum sum) {
        out.writeByte(DOUBLE_SUM);
        out.writeDouble(sum.value);
      } else {
        out.writeByte(OTHER);
        Serialization.write(entry.getValue(), out);
      }
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    values.clear();
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      switch (in.readByte()) {
        case LONG_SUM -> add(name, in.readLong());
        case DOUBLE_SUM -> add(name, in.readDouble());
        default -> merge(name, Serialization.read(in, Mergeable.class));
      }
    }
  }
}
