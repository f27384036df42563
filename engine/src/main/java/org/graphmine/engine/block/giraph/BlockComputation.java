package org.graphmine.engine.block.giraph;

import java.util.concurrent.TimeUnit;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.NullWritable;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.BlockMessage;
import org.graphmine.engine.block.BlockRun;
import org.graphmine.engine.block.Packet;
import org.graphmine.engine.conf.ConfOptions;
import org.graphmine.engine.job.TotalsMaster;
import org.graphmine.engine.parallel.ThreadPool;

/** Runs a block's next step in a Giraph superstep, with all the worker's threads. Internal. */
public final class BlockComputation
    extends BasicComputation<IntWritable, BlockValue, NullWritable, BlockMessage> {
  /** A job of one block reaches a barrier this often between two checkpoints. */
  private static final int BARRIERS_PER_CHECKPOINT = 10;

  @Override
  public void compute(
      Vertex<IntWritable, BlockValue, NullWritable> vertex, Iterable<BlockMessage> messages) {
    BlockRun run = vertex.getValue().run(vertex.getId().get(), getConf());
    BlockMessage inbox = new BlockMessage();
    messages.forEach(inbox::takeFrom);
    Totals totals = getBroadcast(TotalsMaster.BROADCAST);
    try (ThreadPool threads = new ThreadPool(getConf().getNumComputeThreads())) {
      totals =
          run.blocks() == 1
              ? advanceAlone(run, inbox, totals, threads)
              : run.advance(inbox, totals, threads, this::send);
    }
    reduce(TotalsMaster.REDUCER, totals);
    if (run.isOver()) {
      vertex.voteToHalt();
    }
  }

  /**
   * A single block has no peers to wait for, and needs a barrier only so that a checkpoint can be
   * taken.
   */
  private Totals advanceAlone(
      BlockRun run, BlockMessage inbox, Totals gathered, ThreadPool threads) {
    long nanosToBarrier =
        getConf().useCheckpointing()
            ? TimeUnit.SECONDS.toNanos(ConfOptions.CHECKPOINT_SECONDS.get(getConf()))
                / BARRIERS_PER_CHECKPOINT
            : Long.MAX_VALUE;
    long startNanos = System.nanoTime();
    Totals totals = gathered;
    do {
      // A step empties the inbox before it starts, so it can take the packets for the next one.
      totals = run.advance(inbox, totals, threads, (packet, receiver) -> inbox.add(packet));
    } while (!run.isOver() && System.nanoTime() - startNanos < nanosToBarrier);
    inbox.drain().forEach(packet -> send(packet, 0));
    return totals;
  }

  private void send(Packet packet, int receiver) {
    sendMessage(new IntWritable(receiver), new BlockMessage().add(packet));
  }
}
