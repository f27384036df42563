package org.graphmine.engine.block.giraph;

import org.apache.giraph.partition.GraphPartitionerFactory;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.NullWritable;

/** Gives each block a partition of its own, and assigns those to workers round-robin. Internal. */
public final class BlockPartitioner
    extends GraphPartitionerFactory<IntWritable, BlockValue, NullWritable> {
  @Override
  public int getPartition(IntWritable block, int partitions, int workers) {
    return block.get();
  }

  @Override
  public int getWorker(int partition, int partitions, int workers) {
    return partition % workers;
  }
}
