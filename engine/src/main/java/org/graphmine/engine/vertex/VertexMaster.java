package org.graphmine.engine.vertex;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.JobReporter;
import org.graphmine.engine.job.TotalsMaster;
import org.graphmine.formats.Serialization;
import org.jspecify.annotations.Nullable;

/** Steps through a job's phases, one a superstep. Internal. */
public class VertexMaster extends TotalsMaster {
  private final LargeCombiners combiners = new LargeCombiners();
  private @Nullable VertexRun run;

  @Override
  public void compute() {
    if (run == null) {
      run = new VertexRun(JobPlan.of(getConf()));
    }
    run.advance(getSuperstep(), new View(run, gathered()));
    if (run.isOver()) {
      haltComputation();
    }
    super.compute();
  }

  @Override
  public void write(DataOutput out) throws IOException {
    // A subclass that is the master of a plain computation has no run.
    out.writeBoolean(run != null);
    if (run != null) {
      Serialization.write(run, out);
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    run = in.readBoolean() ? Serialization.read(in, VertexRun.class) : null;
  }

  private final class View implements Coordinator {
    private final VertexRun state;
    private final Totals gathered;

    View(VertexRun state, Totals gathered) {
      this.state = state;
      this.gathered = gathered;
    }

    @Override
    public Totals gathered() {
      return gathered;
    }

    @Override
    public GraphFacts graph() {
      return state.graph();
    }

    @Override
    public JobReporter reporter() {
      return state.reporter();
    }

    @Override
    public long seed() {
      return state.seed();
    }

    @Override
    public void run(
        Class<? extends VertexComputation<?>> computation,
        Messages<?> sends,
        Serializable parameters) {
      setOutgoingMessageClasses(combiners.storeIfLarge(sends, state.channel()));
      setComputation(computation);
      broadcast(SuperstepParameters.BROADCAST, new SuperstepParameters(parameters));
    }
  }
}
