package org.graphmine.formats.generate;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.graphmine.formats.result.Summary;

/**
 * The Chung-Lu model: u and v are joined with probability w(u)·w(v) / Σw, so that w is about the
 * expected degree. The weights fall as (i + offset)^(−1/(exponent−1)), a power law, with an offset
 * that keeps every probability at most 1.
 *
 * <p>The probabilities decrease along a row of the adjacency matrix, so the generator skips ahead
 * using the previous probability and corrects by rejection sampling. That takes O(n + m) (Miller
 * and Hagberg, 2011).
 */
public record ChungLu(int vertices, double degree, double exponent) implements GraphModel {
  private static final double OFFSET_GROWTH = 1.05;

  public ChungLu {
    VertexLimit.check(vertices);
    checkArgument(
        degree > 0 && degree <= vertices - 1,
        "the mean degree of %s vertices must be above 0 and at most %s",
        vertices,
        vertices - 1);
    checkArgument(
        exponent > 2 && Double.isFinite(exponent),
        "the exponent must be above 2, or the power law has no mean");
  }

  @Override
  public Summary parameters() {
    return new Summary()
        .put(GenerationResult.MODEL, "chung-lu")
        .put("vertices", vertices)
        .put("degree", degree)
        .put("exponent", exponent);
  }

  @Override
  public void generate(SplittableRandom random, EdgeSink sink) throws IOException {
    int[] ids = RandomChoices.permutation(vertices, random);
    double[] weights = weights();
    for (int vertex = 0; vertex < vertices; vertex++) {
      double share = weights[vertex] / (degree * vertices);
      double bound = share * weights[vertex];
      for (int other = RandomChoices.nextSuccess(vertex + 1, vertices, bound, random);
          other < vertices;
          other = RandomChoices.nextSuccess(other + 1, vertices, bound, random)) {
        double probability = share * weights[other];
        if (random.nextDouble() * bound < probability) {
          sink.edge(ids[vertex], ids[other]);
        }
        bound = probability;
      }
    }
  }

  private double[] weights() {
    double offset = offset();
    double[] weights = new double[vertices];
    Arrays.setAll(weights, vertex -> weight(vertex, offset));
    return weights;
  }

  private double offset() {
    double offset = 1;
    while (weight(0, offset) > Math.sqrt(degree * vertices)) {
      offset *= OFFSET_GROWTH;
    }
    return offset;
  }

  /**
   * A vertex's weight is the area under the power law over an interval of width 1, so the weights
   * have an exact sum.
   */
  private double weight(int vertex, double offset) {
    return degree
        * vertices
        * (area(vertex + 1, offset) - area(vertex, offset))
        / area(vertices, offset);
  }

  private double area(int width, double offset) {
    return Math.expm1((exponent - 2) / (exponent - 1) * Math.log1p(width / offset));
  }
}
