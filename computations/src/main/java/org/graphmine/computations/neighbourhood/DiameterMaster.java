package org.graphmine.computations.neighbourhood;

import java.util.Locale;
import org.apache.hadoop.conf.Configuration;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.giraph.AnalysisMaster;

/** {@link Diameter} for {@code GiraphRunner}. */
public final class DiameterMaster extends AnalysisMaster {
  public static final String METHOD = "graphmine.diameter.method";
  public static final String REGISTERS = "graphmine.diameter.registers";
  public static final String DIRECTED = "graphmine.diameter.directed";

  @Override
  protected Analysis analysis(Configuration conf) {
    return new Diameter(
        Diameter.Method.valueOf(conf.get(METHOD, "auto").toUpperCase(Locale.ROOT)),
        conf.getInt(REGISTERS, Diameter.DEFAULT_REGISTERS),
        conf.getBoolean(DIRECTED, false));
  }
}
