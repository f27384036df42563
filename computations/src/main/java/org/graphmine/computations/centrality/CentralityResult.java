package org.graphmine.computations.centrality;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.result.Bin;
import org.graphmine.engine.result.Interval;
import org.graphmine.engine.result.Ranking;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of {@link Centrality}.
 *
 * @param exact whether every vertex was a source
 * @param samples the sources in the largest component
 */
public record CentralityResult(boolean exact, long samples, Scores harmonic, Scores betweenness) {
  static final String EXACT = "centrality.exact";
  static final String SAMPLES = "centrality.samples";

  // Each names a column, and a section of the summary with the keys below.
  static final String HARMONIC = "harmonic";
  static final String BETWEENNESS = "betweenness";

  static final String TOP = "top";
  static final String TOP_ERRORS = "top_errors";
  static final String DISTRIBUTION = "distribution";

  /**
   * One of the two centralities.
   *
   * @param top the 20 highest values
   * @param topErrors for each of those, half the width of its 95% interval; 0 if it is exact
   */
  public record Scores(
      List<VertexValue<Double>> top,
      List<Double> topErrors,
      List<Bin> distribution,
      VertexValues<Double> values) {
    /** The 95% interval of the value at an index of {@link #top}. */
    public Interval interval(int index) {
      double value = top.get(index).value();
      return new Interval(Math.max(0, value - topErrors.get(index)), value + topErrors.get(index));
    }
  }

  /** The record of a run, if it included centrality. */
  public static Optional<CentralityResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(EXACT)) {
      return Optional.empty();
    }
    return Optional.of(
        new CentralityResult(
            summary.getBoolean(EXACT),
            summary.getLong(SAMPLES),
            scores(result, HARMONIC),
            scores(result, BETWEENNESS)));
  }

  private static Scores scores(ResultView result, String name) {
    Summary section = result.summary().getSection(name);
    return new Scores(
        Ranking.readReals(section, TOP),
        section.getList(TOP_ERRORS, Number.class).stream().map(Number::doubleValue).toList(),
        Bin.read(section, DISTRIBUTION),
        result.reals(name));
  }
}
