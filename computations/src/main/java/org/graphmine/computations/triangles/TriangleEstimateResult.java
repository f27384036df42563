package org.graphmine.computations.triangles;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.graphmine.engine.result.Interval;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of a {@link TriangleEstimate}.
 *
 * @param exact whether the sample grew until it was the whole graph
 * @param transitivity absent if only a sample of the edges was loaded
 * @param keep the share of the edges in the last sample, for the methods that keep some
 * @param colours those of the last sample, for the method that colours vertices
 * @param samples the wedges drawn, for the methods that draw them; 0 if they were counted instead
 * @param trials how many samples were tried
 * @param triangles the estimate for each vertex, which the methods that draw wedges do not have
 */
public record TriangleEstimateResult(
    long count,
    Interval interval,
    boolean exact,
    OptionalDouble transitivity,
    Optional<Interval> transitivityInterval,
    String method,
    OptionalDouble keep,
    OptionalLong colours,
    OptionalLong samples,
    long trials,
    Optional<VertexValues<Double>> triangles) {
  static final String COUNT = "count";
  static final String EXACT = "exact";
  static final String TRANSITIVITY = "transitivity";
  static final String TRANSITIVITY_INTERVAL = "transitivity_interval";
  static final String METHOD = "method";
  static final String KEEP = "keep";
  static final String COLOURS = "colours";
  static final String SAMPLES = "samples";
  static final String TRIALS = "trials";
  static final String INTERVAL = "interval";
  static final String COLUMNS = "columns";

  private static TriangleEstimateResult read(Summary summary, ResultView result) {
    return new TriangleEstimateResult(
        summary.getLong(COUNT),
        Interval.find(summary, INTERVAL).orElseThrow(),
        summary.getBoolean(EXACT),
        SummaryFields.optionalDouble(summary, TRANSITIVITY),
        Interval.find(summary, TRANSITIVITY_INTERVAL),
        summary.getString(METHOD),
        SummaryFields.optionalDouble(summary, KEEP),
        SummaryFields.optionalLong(summary, COLOURS),
        SummaryFields.optionalLong(summary, SAMPLES),
        summary.getLong(TRIALS),
        summary.getList(COLUMNS, String.class).stream().findFirst().map(result::reals));
  }

  /** The column of {@code vertices.tsv} that holds the estimate for each vertex. */
  public static final String COLUMN = "triangles_estimate";

  /** The record of a run, if it estimated triangles. */
  public static Optional<TriangleEstimateResult> find(ResultView result) {
    return find(result, Triangles.TRIANGLES);
  }

  static Optional<TriangleEstimateResult> find(ResultView result, String section) {
    return result.section(section, INTERVAL).map(summary -> read(summary, result));
  }
}
