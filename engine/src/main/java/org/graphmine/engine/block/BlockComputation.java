package org.graphmine.engine.block;

import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.NullWritable;
import org.graphmine.engine.job.TotalsMaster;

/** Gives each block its turn in a superstep. Internal. */
public final class BlockComputation
    extends BasicComputation<IntWritable, BlockValue, NullWritable, Parcel> {
  @Override
  public void compute(
      Vertex<IntWritable, BlockValue, NullWritable> vertex, Iterable<Parcel> parcels) {
    int index = vertex.getId().get();
    BlockRun run = vertex.getValue().run(index, getConf());
    Parcel inbox = new Parcel();
    parcels.forEach(inbox::takeFrom);
    Superstep superstep =
        new Superstep(
            index,
            run.blocks(),
            inbox,
            getBroadcast(TotalsMaster.BROADCAST),
            (packet, receiver) -> sendMessage(new IntWritable(receiver), new Parcel().add(packet)));
    run.advance(getSuperstep(), superstep);
    superstep.flush();
    reduce(TotalsMaster.REDUCER, superstep.totals());
    if (run.isOver()) {
      vertex.voteToHalt();
    }
  }
}
