package org.graphmine.engine.block.giraph;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.apache.giraph.graph.Vertex;
import org.apache.giraph.io.VertexInputFormat;
import org.apache.giraph.io.VertexReader;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.InputSplit;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.graphmine.engine.block.BlockMessage;
import org.graphmine.engine.block.EdgeRouter;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.job.TotalsMaster;
import org.graphmine.formats.giraph.GraphSplit;
import org.graphmine.formats.read.Split;

/**
 * Routes a graph's edges to the blocks that own their endpoints. Internal.
 *
 * <p>Giraph is handed whole packets of edges, each as a "vertex" with the block's id, and joins
 * them with {@link BlockValue.Combiner}.
 */
public final class BlockInputFormat
    extends VertexInputFormat<IntWritable, BlockValue, NullWritable> {
  @Override
  public void checkInputSpecs(Configuration conf) {}

  @Override
  public List<InputSplit> getSplits(JobContext context, int readers) {
    return GraphSplit.of(JobPlan.of(getConf()).input(), readers);
  }

  @Override
  public VertexReader<IntWritable, BlockValue, NullWritable> createVertexReader(
      InputSplit split, TaskAttemptContext context) {
    return new PacketVertexReader(JobPlan.of(getConf()), ((GraphSplit) split).split());
  }

  private static final class PacketVertexReader
      extends VertexReader<IntWritable, BlockValue, NullWritable> {
    private record Delivery(int block, BlockMessage message) {}

    private final Queue<Delivery> ready = new ArrayDeque<>();
    private final EdgeRouter router;
    private boolean exhausted;

    PacketVertexReader(JobPlan plan, Split split) {
      router =
          new EdgeRouter(
              plan,
              split,
              (packet, block) -> ready.add(new Delivery(block, new BlockMessage().add(packet))));
      // A block that no edge reaches must still take part in every superstep.
      for (int block = 0; split.index() == 0 && block < plan.partitions(); block++) {
        ready.add(new Delivery(block, new BlockMessage()));
      }
    }

    @Override
    public void initialize(InputSplit inputSplit, TaskAttemptContext context) {}

    @Override
    public boolean nextVertex() {
      while (ready.isEmpty() && !exhausted) {
        exhausted = !router.routeNext();
      }
      return !ready.isEmpty();
    }

    @Override
    public Vertex<IntWritable, BlockValue, NullWritable> getCurrentVertex() {
      Delivery delivery = ready.remove();
      Vertex<IntWritable, BlockValue, NullWritable> vertex = getConf().createVertex();
      vertex.initialize(new IntWritable(delivery.block), new BlockValue(delivery.message));
      return vertex;
    }

    @Override
    public void close() throws IOException {
      router.close();
      reduce(TotalsMaster.REDUCER, router.counts());
    }

    @Override
    public float getProgress() {
      return exhausted ? 1 : 0;
    }
  }
}
