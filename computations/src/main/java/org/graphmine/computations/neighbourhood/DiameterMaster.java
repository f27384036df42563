package org.graphmine.computations.neighbourhood;

import java.util.Locale;
import org.apache.giraph.conf.BooleanConfOption;
import org.apache.giraph.conf.IntConfOption;
import org.apache.giraph.conf.StrConfOption;
import org.apache.hadoop.conf.Configuration;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.giraph.AnalysisMaster;

/** {@link Diameter} for {@code GiraphRunner}. */
public final class DiameterMaster extends AnalysisMaster {
  public static final String METHOD = "graphmine.diameter.method";
  public static final String REGISTERS = "graphmine.diameter.registers";
  public static final String DIRECTED = "graphmine.diameter.directed";

  private static final StrConfOption METHOD_OPTION =
      new StrConfOption(METHOD, "auto", "The sketch: auto, hll, fm or exact");
  private static final IntConfOption REGISTERS_OPTION =
      new IntConfOption(
          REGISTERS, Diameter.DEFAULT_REGISTERS, "The number of registers in each vertex's sketch");
  private static final BooleanConfOption DIRECTED_OPTION =
      new BooleanConfOption(DIRECTED, false, "Follow arcs only in their own direction");

  @Override
  protected Analysis analysis(Configuration conf) {
    return options(conf);
  }

  static Diameter options(Configuration conf) {
    return new Diameter(
        Diameter.Method.valueOf(METHOD_OPTION.get(conf).toUpperCase(Locale.ROOT)),
        REGISTERS_OPTION.get(conf),
        DIRECTED_OPTION.get(conf));
  }
}
