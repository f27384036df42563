package org.graphmine.computations.dense;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;

/** The density measure that is maximised. */
public sealed interface Objective extends Serializable {
  /** The value of a set that is not empty. Higher is better. */
  double value(long vertices, long edges);

  /**
   * The edge surplus: the number of edges minus α times the number of vertex pairs (Tsourakakis,
   * Bonchi, Gionis, Gullo and Tsiarli, 2013). Its optimum is small and nearly complete.
   */
  record QuasiClique(double alpha) implements Objective {
    public static final double DEFAULT_ALPHA = 1.0 / 3;

    public QuasiClique {
      checkArgument(alpha > 0 && alpha < 1, "alpha must lie strictly between 0 and 1");
    }

    @Override
    public double value(long vertices, long edges) {
      return edges - alpha * vertices * (vertices - 1.0) / 2;
    }
  }

  /** The average degree, 2 · edges / vertices. Its optimum is often large and far from complete. */
  record AverageDegree() implements Objective {
    @Override
    public double value(long vertices, long edges) {
      return 2.0 * edges / vertices;
    }
  }
}
