package com.example;

import com.google.common.collect.Iterables;
import org.apache.giraph.graph.BasicComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.NullWritable;

/** A Giraph job that knows nothing of graphmine. It counts the arcs into each vertex. */
public final class InDegree
    extends BasicComputation<LongWritable, IntWritable, NullWritable, IntWritable> {
  @Override
  public void compute(
      Vertex<LongWritable, IntWritable, NullWritable> vertex, Iterable<IntWritable> messages) {
    if (getSuperstep() == 0) {
      sendMessageToAllEdges(vertex, new IntWritable());
    }
    vertex.setValue(new IntWritable(Iterables.size(messages)));
    vertex.voteToHalt();
  }
}
