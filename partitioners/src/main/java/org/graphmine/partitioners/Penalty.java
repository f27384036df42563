package org.graphmine.partitioners;

import java.io.Serializable;

/**
 * What Fennel charges for joining a part: α·γ·load^(γ−1) for each unit of weight, with α =
 * m·k^(γ−1) / total^γ (Tsourakakis, Gkantsidis, Radunović and Vojnović, 2014).
 */
public record Penalty(double alpha, double gamma) implements Serializable {
  public static final double DEFAULT_GAMMA = 1.5;

  /** A rising penalty keeps room in every part for the hubs that come late. */
  private static final double LAST_TEMPER_RANDOM = 4;

  /** The other orders tend to bring the hubs early, and it pays to let those gather. */
  private static final double LAST_TEMPER = 0.2;

  public static Penalty of(Goal goal, double gamma, long vertices, long edges) {
    double total = (double) Math.max(1, goal.balance().total(vertices, edges));
    return new Penalty(edges / total * Math.pow(goal.parts() / total, gamma - 1), gamma);
  }

  /**
   * The penalty of a later pass. It moves geometrically away from the first's, so that restreaming
   * does not settle on the first answer.
   *
   * @param progress 0 in the first pass, and 1 in the last
   */
  public Penalty tempered(Order order, double progress) {
    return new Penalty(
        alpha * Math.pow(order == Order.RANDOM ? LAST_TEMPER_RANDOM : LAST_TEMPER, progress),
        gamma);
  }

  /**
   * Fennel's score for putting a vertex into a part: its neighbours there, minus the penalty.
   *
   * @param load the weight of the part without the vertex
   */
  public double score(double neighbours, int weight, double load) {
    return neighbours - weight * perUnitWeight(load);
  }

  private double perUnitWeight(double load) {
    return alpha * gamma * (gamma == DEFAULT_GAMMA ? Math.sqrt(load) : Math.pow(load, gamma - 1));
  }
}
