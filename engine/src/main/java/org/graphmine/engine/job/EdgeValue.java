package org.graphmine.engine.job;

import org.graphmine.formats.read.EdgeCursor;

/**
 * The kind of value on a job's edges, and how the values of duplicate edges are merged. Internal.
 */
public enum EdgeValue {
  NONE,
  /** Weights add up. */
  WEIGHT,
  /** Weights add up, and the least weight of each out-arc is kept beside the sum. */
  WEIGHT_AND_LEAST,
  /** The earliest time counts. */
  TIME;

  public static EdgeValue of(JobPlan plan) {
    if (plan.input().timed()) {
      return TIME;
    }
    if (!plan.input().weighted()) {
      return NONE;
    }
    return plan.analyses().stream().anyMatch(AnalysisOutput::needsLeastWeights)
        ? WEIGHT_AND_LEAST
        : WEIGHT;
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
