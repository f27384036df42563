package org.graphmine.computations.triangles;

import org.apache.hadoop.conf.Configuration;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.giraph.AnalysisMaster;

/** {@link Triangles} for {@code GiraphRunner}. */
public final class TrianglesMaster extends AnalysisMaster {
  @Override
  protected Analysis analysis(Configuration conf) {
    return new Triangles();
  }
}
