package org.graphmine.computations.dense;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;

/** What makes one set of vertices denser than another. */
public sealed interface Objective extends Serializable {
  /** The value of a set that is not empty. More is better. */
  double value(long vertices, long edges);

  /**
   * The edge surplus: the edges beyond a share α of the pairs (Tsourakakis, Bonchi, Gionis, Gullo
   * and Tsiarli, 2013). Its optimum is small and nearly complete.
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

  /** Twice the edges over the vertices. Its optimum is often large and loose. */
  record AverageDegree() implements Objective {
    @Override
    public double value(long vertices, long edges) {
      return 2.0 * edges / vertices;
    }
  }
}
