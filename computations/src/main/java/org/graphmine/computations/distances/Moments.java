package org.graphmine.computations.distances;

import org.graphmine.engine.aggregate.Mergeable;

/** The means of x², xy and y² for two random variables. */
record Moments(double xx, double xy, double yy) implements Mergeable<Moments> {
  static final Moments ZERO = new Moments(0, 0, 0);

  /** The share of one outcome. */
  static Moments of(double x, double y, double weight) {
    return new Moments(weight * x * x, weight * x * y, weight * y * y);
  }

  /** The mean of (x - ratio y)². */
  double residual(double ratio) {
    return xx - 2 * ratio * xy + ratio * ratio * yy;
  }

  @Override
  public Moments merge(Moments other) {
    return new Moments(xx + other.xx, xy + other.xy, yy + other.yy);
  }
}
