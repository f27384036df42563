package org.graphmine.partitioners;

import com.google.common.math.DoubleMath;
import java.util.Arrays;
import org.graphmine.formats.read.SimpleGraph;
import org.jspecify.annotations.Nullable;

/**
 * A graph's weights as ints, for the methods that need them so: multilevel and METIS. Whole weights
 * whose total is small enough stay as they are. Others are multiplied by a power of two, and
 * rounded up. Internal.
 */
public final class IntWeights {
  /** The sum of two totals still fits an int. */
  private static final int MAX_TOTAL = (1 << 30) - 1;

  private IntWeights() {}

  /** What each vertex adds to the load of its part. */
  public static int[] ofVertices(SimpleGraph graph, Balance balance) {
    double[] given = graph.vertexWeights();
    if (given != null) {
      return scaled(given, 0);
    }
    int[] weights = new int[graph.vertices()];
    Arrays.setAll(weights, vertex -> balance.weight(graph.degree(vertex)));
    return weights;
  }

  /**
   * The weights of the edges, parallel to the graph's neighbours, or null if it has none. All are
   * positive: a weight of 0 becomes 1, and the others are scaled up so that this hardly counts.
   */
  public static int @Nullable [] ofEdges(SimpleGraph graph) {
    double[] given = graph.edgeWeights();
    return given == null ? null : scaled(given, 1);
  }

  /**
   * The cap in the unit of {@link #ofVertices}. It is rounded down and the weights up, so a part
   * under this cap is also under the true one.
   */
  public static long cap(SimpleGraph graph, Goal goal) {
    double[] given = graph.vertexWeights();
    return (long) Math.scalb(Weights.of(graph).cap(goal), given == null ? 0 : exponent(given, 0));
  }

  private static int[] scaled(double[] weights, int least) {
    int exponent = exponent(weights, least);
    int[] scaled = new int[weights.length];
    Arrays.setAll(
        scaled, at -> Math.max(least, (int) Math.ceil(Math.scalb(weights[at], exponent))));
    return scaled;
  }

  private static int exponent(double[] weights, int least) {
    double total = Arrays.stream(weights).sum();
    boolean whole =
        Arrays.stream(weights)
            .allMatch(weight -> weight >= least && DoubleMath.isMathematicalInteger(weight));
    if (total == 0 || (whole && total <= MAX_TOTAL)) {
      return 0;
    }
    // Rounding up adds at most 1 to each weight.
    return Math.getExponent(Math.max(1, MAX_TOTAL - weights.length) / total);
  }
}
