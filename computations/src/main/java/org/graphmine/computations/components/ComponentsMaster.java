package org.graphmine.computations.components;

import org.apache.hadoop.conf.Configuration;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.giraph.AnalysisMaster;

/** {@link Components} for {@code GiraphRunner}. */
public final class ComponentsMaster extends AnalysisMaster {
  @Override
  protected Analysis analysis(Configuration conf) {
    return new Components();
  }
}
