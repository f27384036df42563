package org.graphmine.engine.job;

import org.graphmine.formats.read.EdgeCursor;
import org.graphmine.formats.read.InputPlan;

/**
 * The kind of value on a job's edges, and how the values of duplicate edges are merged. Internal.
 */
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

  /** The identity of {@link #merge}. */
  public double identity() {
    return this == TIME ? Double.POSITIVE_INFINITY : 0;
  }

  public double merge(double left, double right) {
    return this == TIME ? Math.min(left, right) : left + right;
  }
}
