package org.graphmine.engine.job;

import org.graphmine.formats.read.EdgeCursor;
import org.graphmine.formats.read.InputPlan;

/** What a job's edges carry, and what becomes of it when an edge is repeated. Internal. */
public enum EdgeValue {
  NONE,
  /** Weights add up. */
  WEIGHT,
  /** The earliest time counts. */
  TIME;

  public static EdgeValue of(InputPlan input) {
    if (input.timed()) {
      return TIME;
    }
    return input.weighted() ? WEIGHT : NONE;
  }

  /** The value of the arc that a cursor is at. */
  public double read(EdgeCursor cursor) {
    return this == TIME ? (double) cursor.time() : cursor.weight();
  }

  /** The value of an edge that has not been seen. */
  public double unseen() {
    return this == TIME ? Double.POSITIVE_INFINITY : 0;
  }

  public double merge(double left, double right) {
    return this == TIME ? Math.min(left, right) : left + right;
  }
}
