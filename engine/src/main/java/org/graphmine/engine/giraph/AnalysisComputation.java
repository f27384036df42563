package org.graphmine.engine.giraph;

import org.apache.giraph.graph.AbstractComputation;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.conf.GiraphDefaults;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;

/**
 * The computation to name to {@code GiraphRunner}. An {@link AnalysisMaster} takes over from it.
 */
public final class AnalysisComputation
    extends AbstractComputation<VertexId, VertexState, Link, Writable, LongWritable> {
  static {
    GiraphDefaults.add();
  }

  @Override
  public void compute(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> messages) {
    throw new IllegalStateException("name the analysis's master with -mc");
  }
}
