package org.graphmine.formats.giraph;

import org.apache.hadoop.io.Text;
import org.graphmine.formats.VertexId;

/** Reads a graph for a job with {@link Text} ids. */
public final class TextEdgeInputFormat extends GraphInputFormat<Text> {
  @Override
  protected Text convert(VertexId id) {
    return new Text(id.toString());
  }
}
