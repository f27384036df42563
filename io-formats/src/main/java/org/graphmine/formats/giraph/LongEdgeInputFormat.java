package org.graphmine.formats.giraph;

import org.apache.hadoop.io.LongWritable;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.VertexId;

/**
 * Reads a graph for a job with {@link LongWritable} ids. Any other id, even {@code 007}, fails the
 * job.
 */
public final class LongEdgeInputFormat extends GraphInputFormat<LongWritable> {
  @Override
  protected LongWritable convert(VertexId id) {
    if (!id.isNumber()) {
      throw new BadInputException(
          "the id '" + id + "' is not a plain 64-bit integer. Use TextEdgeInputFormat.");
    }
    return new LongWritable(id.number());
  }
}
