package org.graphmine.computations.neighbourhood;

import org.apache.hadoop.conf.Configuration;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.giraph.AnalysisMaster;

/** {@link Diameter} for {@code GiraphRunner}. */
public final class DiameterMaster extends AnalysisMaster {
  public static final String REGISTERS = "graphmine.diameter.registers";

  @Override
  protected Analysis analysis(Configuration conf) {
    return new Diameter(conf.getInt(REGISTERS, Diameter.DEFAULT_REGISTERS));
  }
}
