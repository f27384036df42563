package com.example;

import java.io.IOException;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.NullWritable;

/**
 * A Giraph job that knows nothing of graphmine. In each round a vertex adds the values of its
 * in-neighbours to its own, so one lost message changes the answer. At the end it counts the edges
 * that cross between workers.
 */
public final class NeighbourSums
    extends BasicComputation<LongWritable, LongWritable, NullWritable, LongWritable> {
  /** The superstep in which the first attempt of task 2 fails. */
  public static final String FAIL_AT = "example.failAt";

  private static final int ROUNDS = 4;

  @Override
  public void compute(
      Vertex<LongWritable, LongWritable, NullWritable> vertex, Iterable<LongWritable> messages)
      throws IOException {
    if (getSuperstep() == getConf().getLong(FAIL_AT, -1)
        && getConf().getTaskPartition() == 2
        && getContext().getTaskAttemptID().getId() == 0) {
      throw new IOException("this worker fails on purpose");
    }
    if (getSuperstep() > ROUNDS) {
      for (LongWritable worker : messages) {
        getContext().getCounter("example", "edges").increment(1);
        getContext()
            .getCounter("example", "crossing edges")
            .increment(worker.get() == getMyWorkerIndex() ? 0 : 1);
      }
      vertex.voteToHalt();
      return;
    }
    long sum = vertex.getValue().get() + vertex.getId().get();
    for (LongWritable message : messages) {
      sum += message.get();
    }
    vertex.setValue(new LongWritable(sum));
    sendMessageToAllEdges(
        vertex, new LongWritable(getSuperstep() < ROUNDS ? sum : getMyWorkerIndex()));
  }
}
