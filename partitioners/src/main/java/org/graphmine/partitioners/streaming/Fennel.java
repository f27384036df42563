package org.graphmine.partitioners.streaming;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.graphmine.partitioners.Order;
import org.graphmine.partitioners.Penalty;
import org.graphmine.partitioners.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Fennel: a vertex joins the part S with the highest |N(v) ∩ S| − α·γ·|S|^(γ−1), among those under
 * the cap (Tsourakakis, Gkantsidis, Radunović and Vojnović, 2014).
 *
 * <p>With weights, neighbours count by the weight of their edges, and sizes by that of the
 * vertices.
 *
 * <p>The first pass is the published method. Later ones have a {@link Penalty#tempered} penalty.
 */
public final class Fennel {
  private static final double MAX_GAMMA = 10;

  private Fennel() {}

  /** Fennel with γ = 1.5, where every cut edge costs the same. */
  public static StreamPartitioner of(Order order, int passes) {
    return of(order, passes, Penalty.DEFAULT_GAMMA, null);
  }

  /**
   * Fennel with any exponent γ, and optionally a table of cut costs.
   *
   * @param costs with a table, a part without neighbours may win too, so every part is scored
   */
  public static StreamPartitioner of(
      Order order, int passes, double gamma, @Nullable CutCosts costs) {
    checkGamma(gamma);
    return new StreamPartitioner(new FennelHeuristic(gamma, order, costs), order, passes);
  }

  /** Rejects an exponent for which the penalty would decrease with the load, or overflow. */
  public static void checkGamma(double gamma) {
    checkArgument(gamma >= 1 && gamma <= MAX_GAMMA, "gamma must be from 1 to 10, not %s", gamma);
  }

  private record FennelHeuristic(double gamma, Order order, @Nullable CutCosts costs)
      implements Heuristic {
    @Override
    public IntUnaryOperator chooser(StreamingPass pass) {
      checkArgument(
          costs == null || costs.parts() == pass.goal.parts(),
          "the cost table is for a different number of parts");
      Weights weights = pass.stream.weights();
      long total = pass.goal.balance().total(pass.stream.vertices(), pass.stream.edges());
      // Vertex weights are scaled to a mean of 1, so that no power of a load overflows.
      double scale =
          weights.hasVertexWeights() ? total / weights.totalLoad(pass.goal.balance()) : 1;
      Penalty penalty =
          Penalty.ofTotals(pass.goal.parts(), gamma, total, weights.edgeTotal())
              .tempered(order, pass.progress);
      IntToDoubleFunction score =
          part ->
              penalty.score(
                  affinity(pass.neighbours, part),
                  scale * pass.weight(),
                  scale * pass.loads.of(part));
      return costs == null ? vertex -> pass.best(score) : vertex -> pass.bestOfAll(score);
    }

    @Override
    public double affinity(NeighbourWeights neighbours, int part) {
      return costs == null ? neighbours.in(part) : -costs.relative(neighbours, part);
    }
  }
}
