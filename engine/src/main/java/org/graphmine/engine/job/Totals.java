package org.graphmine.engine.job;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.io.Writable;
import org.graphmine.formats.Serialization;

/**
 * Named values that are summed over the whole graph in one superstep, and known everywhere in the
 * next. They travel as one Giraph reducer. A sum that nobody added to is zero.
 */
public final class Totals implements Writable {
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

  public Totals merge(String name, Mergeable<?> share) {
    values.merge(name, share, Totals::mergeAlike);
    return this;
  }

  @SuppressWarnings("unchecked") // One name always stands for one type.
  private static <T extends Mergeable<T>> T mergeAlike(Mergeable<T> left, Mergeable<?> right) {
    return left.merge((T) right);
  }

  Totals mergeAll(Totals other) {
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
    out.writeBoolean(!values.isEmpty());
    if (!values.isEmpty()) {
      Serialization.write(values, out);
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    values.clear();
    if (in.readBoolean()) {
      Map<?, ?> read = Serialization.read(in, Map.class);
      read.forEach((name, value) -> values.put((String) name, (Mergeable<?>) value));
    }
  }
}
