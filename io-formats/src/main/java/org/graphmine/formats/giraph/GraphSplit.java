package org.graphmine.formats.giraph;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.mapreduce.InputSplit;
import org.graphmine.formats.Serialization;
import org.graphmine.formats.read.InputPlan;
import org.graphmine.formats.read.Split;
import org.jspecify.annotations.Nullable;

/** A {@link Split} in the form in which Giraph's master hands it to a worker. Internal. */
public final class GraphSplit extends InputSplit implements Writable {
  private @Nullable Split split;

  /** The splits of a plan, sized for this many reading threads. */
  public static List<InputSplit> of(InputPlan plan, int readers) {
    return of(plan.splits(readers));
  }

  static List<InputSplit> of(List<Split> planned) {
    List<InputSplit> splits = new ArrayList<>();
    for (Split split : planned) {
      GraphSplit wrapped = new GraphSplit();
      wrapped.split = split;
      splits.add(wrapped);
    }
    return splits;
  }

  public Split split() {
    return requireNonNull(split);
  }

  @Override
  public long getLength() {
    return split().bytes();
  }

  @Override
  public String[] getLocations() throws IOException {
    return split().hosts().toArray(new String[0]);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    Serialization.write(split(), out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    split = Serialization.read(in, Split.class);
  }
}
