package org.graphmine.partitioners;

import java.io.Serializable;

/**
 * Fennel's penalty for joining a part: α·γ·load^(γ−1) for each unit of weight, with α = m·k^(γ−1) /
 * total^γ (Tsourakakis, Gkantsidis, Radunović and Vojnović, 2014).
 */
public record Penalty(double alpha, double gamma) implements Serializable {
  public static final double DEFAULT_GAMMA = 1.5;

  /** In random order the penalty rises, which keeps capacity in every part for late hubs. */
  private static final double FINAL_FACTOR_RANDOM_ORDER = 4;

  /** The other orders tend to place hubs early; a falling penalty lets them share a part. */
  private static final double FINAL_FACTOR_OTHER_ORDERS = 0.2;

  public static Penalty of(Goal goal, double gamma, long vertices, long edges) {
    return ofTotals(goal.parts(), gamma, goal.balance().total(vertices, edges), (double) edges);
  }

  /** The penalty for parts whose loads add up to {@code load}, with m the weight of all edges. */
  public static Penalty ofTotals(int parts, double gamma, long load, double edgeWeight) {
    double total = (double) Math.max(1, load);
    return new Penalty(edgeWeight / total * Math.pow(parts / total, gamma - 1), gamma);
  }

  /**
   * The penalty of a later pass. It changes geometrically from pass to pass (tempering), so that
   * restreaming does not get stuck at the result of the first pass.
   *
   * @param progress 0 in the first pass, and 1 in the last
   */
  public Penalty tempered(Order order, double progress) {
    return new Penalty(
        alpha
            * Math.pow(
                order == Order.RANDOM ? FINAL_FACTOR_RANDOM_ORDER : FINAL_FACTOR_OTHER_ORDERS,
                progress),
        gamma);
  }

  /**
   * Fennel's score for putting a vertex into a part: its neighbours there, minus the penalty.
   *
   * @param load the weight of the part without the vertex
   */
  public double score(double neighbours, double weight, double load) {
    return neighbours - weight * perUnitWeight(load);
  }

  private double perUnitWeight(double load) {
    return alpha * gamma * (gamma == DEFAULT_GAMMA ? Math.sqrt(load) : Math.pow(load, gamma - 1));
  }
}
