package org.graphmine.engine.job;

import java.io.DataInput;
import java.io.DataOutput;
import org.apache.giraph.master.DefaultMasterCompute;
import org.apache.giraph.reducers.ReduceSameTypeOperation;
import org.graphmine.engine.aggregate.Totals;

/** A master that gathers the {@link Totals} of each superstep and broadcasts them in the next. */
public class TotalsMaster extends DefaultMasterCompute {
  /** The name under which workers contribute. */
  public static final String REDUCER = "totals";

  /** The name under which workers find the last superstep's totals. */
  public static final String BROADCAST = "gathered";

  /** Giraph's form of {@link Totals#merge}. */
  public static final class Reduction extends ReduceSameTypeOperation<Totals> {
    @Override
    public Totals createInitialValue() {
      return new Totals();
    }

    @Override
    public Totals reduce(Totals sum, Totals partial) {
      return sum.mergeAll(partial);
    }

    @Override
    public void write(DataOutput out) {}

    @Override
    public void readFields(DataInput in) {}
  }

  private long startMillis;

  @Override
  public void initialize() {
    startMillis = System.currentTimeMillis();
    registerReducer(REDUCER, new Reduction());
  }

  @Override
  public void compute() {
    broadcast(BROADCAST, gathered());
    registerReducer(REDUCER, new Reduction());
  }

  protected final Totals gathered() {
    Totals totals = getReduced(REDUCER);
    if (getSuperstep() == 0 && !totals.has(GraphCounts.READ_MILLIS)) {
      totals.add(GraphCounts.READ_MILLIS, System.currentTimeMillis() - startMillis);
    }
    return totals;
  }
}
