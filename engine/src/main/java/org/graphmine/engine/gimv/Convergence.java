package org.graphmine.engine.gimv;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Serializable;
import java.util.Locale;
import org.graphmine.engine.job.JobReporter;

/**
 * When an iteration stops.
 *
 * @param tolerance it has converged when the L1 norm of the change in the values is at most this
 * @param minIterations it runs at least this many iterations, even if it has converged
 * @param maxIterations it stops after this many iterations, even if it has not converged
 */
public record Convergence(double tolerance, int minIterations, int maxIterations)
    implements Serializable {
  public Convergence {
    checkArgument(tolerance >= 0, "the tolerance must not be negative");
    checkArgument(
        maxIterations >= Math.max(1, minIterations), "at least one iteration must be allowed");
  }

  public static Convergence within(double tolerance, int maxIterations) {
    return new Convergence(tolerance, 1, maxIterations);
  }

  /** Runs until no value changes. */
  public static Convergence fixedPoint() {
    return within(0, Integer.MAX_VALUE);
  }

  /** Whether to stop after an iteration that changed the values by this much. Internal. */
  public boolean stopsAfter(long iterations, double change) {
    return iterations >= maxIterations || (change <= tolerance && iterations >= minIterations);
  }

  /** The same, but reports the progress if not, and writes the summary if so. Internal. */
  public boolean stopsAfter(int iterations, double change, String name, JobReporter reporter) {
    if (!stopsAfter(iterations, change)) {
      reporter.progress(
          String.format(Locale.ROOT, "iteration %d, change %.1e", iterations, change));
      return false;
    }
    reporter.summary().put(name + ScalarResult.CONVERGED, change <= tolerance);
    reporter.summary().put(name + ScalarResult.ITERATIONS, iterations);
    reporter.summary().put(name + ScalarResult.LAST_CHANGE, change);
    return true;
  }
}
