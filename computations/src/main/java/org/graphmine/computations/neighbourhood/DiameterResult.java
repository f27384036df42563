package org.graphmine.computations.neighbourhood;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.graphmine.engine.result.Bin;
import org.graphmine.engine.result.DegreeBin;
import org.graphmine.engine.result.Interval;
import org.graphmine.engine.result.Ranking;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;
import org.graphmine.formats.result.VertexValue;
import org.graphmine.formats.result.VertexValues;

/**
 * The result of {@link Diameter}. An estimate has intervals, and an exact search has none.
 *
 * @param effective the distance within which 90% of the connected pairs lie, interpolated
 * @param converged false if the search stopped at {@link Diameter#MAX_HOPS}, which makes the
 *     distances too low
 * @param longest the true diameter if {@code longestIsExact}, and otherwise a lower bound
 * @param sources how many were sampled in each component, if that was the method
 * @param neighbourhoodFunction the ordered pairs within 0, 1, 2, ... hops
 * @param relativeError of each value of the neighbourhood function, at 95% confidence
 * @param top the 20 largest radii
 * @param radii for each vertex, the hops within which it reaches 90% of all that it can reach
 */
public record DiameterResult(
    double effective,
    Optional<Interval> effectiveInterval,
    double averageDistance,
    Optional<Interval> averageDistanceInterval,
    boolean exact,
    boolean directed,
    boolean converged,
    long longest,
    boolean longestIsExact,
    OptionalLong sources,
    List<Long> neighbourhoodFunction,
    OptionalDouble relativeError,
    List<VertexValue<Long>> top,
    List<Bin> radiusDistribution,
    List<DegreeBin> radiusByDegree,
    VertexValues<Long> radii) {
  static final String EFFECTIVE = "diameter.effective";
  static final String EFFECTIVE_INTERVAL = "diameter.effective_interval";
  static final String AVERAGE_DISTANCE = "diameter.average_distance";
  static final String AVERAGE_DISTANCE_INTERVAL = "diameter.average_distance_interval";
  static final String EXACT = "diameter.exact";
  static final String DIRECTED = "diameter.directed";
  static final String CONVERGED = "diameter.converged";
  static final String NEIGHBOURHOOD_FUNCTION = "diameter.neighbourhood_function";
  static final String RELATIVE_ERROR = "diameter.relative_error";
  static final String TOP = "diameter.top";
  static final String RADIUS_DISTRIBUTION = "diameter.radius_distribution";
  static final String RADIUS_BY_DEGREE = "diameter.radius_by_degree";
  static final String LONGEST = "diameter.longest";
  static final String LONGEST_AT_LEAST = "diameter.longest_at_least";
  static final String SKETCH = "diameter.sketch";
  static final String REGISTERS = "diameter.registers";
  static final String SOURCES = "diameter.sources";

  static final String RADIUS_COLUMN = "radius";

  /** The record of a run, if it measured distances. */
  public static Optional<DiameterResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(EFFECTIVE)) {
      return Optional.empty();
    }
    return Optional.of(
        new DiameterResult(
            summary.getDouble(EFFECTIVE),
            Interval.find(summary, EFFECTIVE_INTERVAL),
            summary.getDouble(AVERAGE_DISTANCE),
            Interval.find(summary, AVERAGE_DISTANCE_INTERVAL),
            summary.getBoolean(EXACT),
            summary.getBoolean(DIRECTED),
            summary.getBoolean(CONVERGED),
            summary.getLong(summary.has(LONGEST) ? LONGEST : LONGEST_AT_LEAST),
            summary.has(LONGEST),
            SummaryFields.optionalLong(summary, SOURCES),
            SummaryFields.longs(summary, NEIGHBOURHOOD_FUNCTION),
            SummaryFields.optionalDouble(summary, RELATIVE_ERROR),
            Ranking.readCounts(summary, TOP),
            Bin.read(summary, RADIUS_DISTRIBUTION),
            DegreeBin.read(summary, RADIUS_BY_DEGREE),
            result.counts(RADIUS_COLUMN)));
  }
}
