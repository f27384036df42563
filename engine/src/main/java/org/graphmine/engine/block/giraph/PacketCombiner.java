package org.graphmine.engine.block.giraph;

import org.apache.giraph.combiner.MessageCombiner;
import org.apache.hadoop.io.IntWritable;
import org.graphmine.engine.block.BlockMessage;

/**
 * Gathers a block's packets without copying them. Giraph's store for uncombined messages would copy
 * them twice more, into one array that cannot exceed 2 GB.
 */
public final class PacketCombiner implements MessageCombiner<IntWritable, BlockMessage> {
  @Override
  public void combine(IntWritable block, BlockMessage gathered, BlockMessage arrived) {
    gathered.takeFrom(arrived);
  }

  @Override
  public BlockMessage createInitialMessage() {
    return new BlockMessage();
  }
}
