package org.graphmine.engine.gimv;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.result.Bin;
import org.graphmine.engine.result.Ranking;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of a {@link ScalarGimv}.
 *
 * @param lastChange the L1 norm of the change in the values in the last iteration
 * @param top the 20 highest values
 * @param distribution of the values that are positive and finite
 */
public record ScalarResult(
    boolean converged,
    long iterations,
    double lastChange,
    List<VertexValue<Double>> top,
    List<Bin> distribution,
    VertexValues<Double> values) {
  // These follow the name of the analysis.
  static final String CONVERGED = ".converged";
  static final String ITERATIONS = ".iterations";
  static final String LAST_CHANGE = ".last_change";
  static final String TOP = ".top";
  static final String DISTRIBUTION = ".distribution";

  /** The record of a run, if it included a program of this name. */
  public static Optional<ScalarResult> find(ResultView result, String name) {
    Summary summary = result.summary();
    if (!summary.has(name + LAST_CHANGE)) {
      return Optional.empty();
    }
    return Optional.of(
        new ScalarResult(
            summary.getBoolean(name + CONVERGED),
            summary.getLong(name + ITERATIONS),
            summary.getDouble(name + LAST_CHANGE),
            Ranking.readReals(summary, name + TOP),
            Bin.read(summary, name + DISTRIBUTION),
            result.reals(name)));
  }
}
