package org.graphmine.computations.neighbourhood;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.gimv.ReachHistory;
import org.graphmine.engine.gimv.Sketch;

/** The value of a vertex in {@link FlajoletMartinComputation}: the vertices that it has reached. */
public final class Reach implements Writable {
  final Sketch sketch;
  ReachHistory history = ReachHistory.ITSELF;

  public Reach() {
    this(new Sketch());
  }

  Reach(Sketch sketch) {
    this.sketch = sketch;
  }

  /** The estimated number of vertices that it reaches, itself included. */
  public double size() {
    return history.size();
  }

  /** The hops within which it reaches 90% of them. */
  public long radius() {
    return history.radius();
  }

  /** The radius and the rounded size, with a tab between. */
  @Override
  public String toString() {
    return radius() + "\t" + Math.round(size());
  }

  @Override
  public void write(DataOutput out) throws IOException {
    sketch.write(out);
    history.write(out);
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    sketch.readFields(in);
    history = ReachHistory.read(in);
  }
}
