package org.graphmine.engine.block.giraph;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.giraph.graph.VertexValueCombiner;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.block.BlockMessage;
import org.graphmine.engine.block.BlockRun;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.formats.Serialization;
import org.jspecify.annotations.Nullable;

/**
 * The value of a block's Giraph vertex: first its raw edges, and then the state of its job.
 * Internal.
 */
public final class BlockValue implements Writable {
  /** Joins the edges that arrive for one block. */
  public static final class Combiner implements VertexValueCombiner<BlockValue> {
    @Override
    public void combine(BlockValue gathered, BlockValue arrived) {
      gathered.edges.takeFrom(arrived.edges);
    }
  }

  private final BlockMessage edges;
  private @Nullable BlockRun run;

  public BlockValue() {
    this(new BlockMessage());
  }

  BlockValue(BlockMessage edges) {
    this.edges = edges;
  }

  /** The block's run, which the first call starts. */
  BlockRun run(int index, ImmutableClassesGiraphConfiguration<?, ?, ?> conf) {
    if (run == null) {
      run = new BlockRun(JobPlan.of(conf), index, edges);
    }
    return run;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    edges.write(out);
    out.writeBoolean(run != null);
    if (run != null) {
      Serialization.write(run, out);
    }
  }

  @Override
  public void readFields(DataInput in) throws IOException {
    edges.readFields(in);
    run = in.readBoolean() ? Serialization.read(in, BlockRun.class) : null;
  }
}
