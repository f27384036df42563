package org.graphmine.partitioners;

import java.io.Serializable;

/**
 * What Fennel charges for joining a part: α·γ·load^(γ−1) for each unit of weight, with α =
 * m·k^(γ−1) / total^γ (Tsourakakis, Gkantsidis, Radunović and Vojnović, 2014).
 */
public record Penalty(double alpha, double gamma) implements Serializable {
  public static final double DEFAULT_GAMMA = 1.5;

  public static Penalty of(Goal goal, double gamma, long vertices, long edges) {
    double total = (double) Math.max(1, goal.balance().total(vertices, edges));
    return new Penalty(edges / total * Math.pow(goal.parts() / total, gamma - 1), gamma);
  }

  /** The charge for one unit of weight in a part with this load. */
  public double at(double load) {
    return alpha * gamma * (gamma == DEFAULT_GAMMA ? Math.sqrt(load) : Math.pow(load, gamma - 1));
  }
}
