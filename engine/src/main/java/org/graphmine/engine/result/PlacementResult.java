package org.graphmine.engine.result;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;

/**
 * Where the vertices of a Giraph job were placed, if not by hashing. The constants are its keys in
 * the summary, and are internal.
 *
 * @param method {@code fennel}, or the path of a partition file
 * @param unplacedVertices those that the partition lacks, which were hashed
 * @param cutFraction of a partition made for this job; likewise its {@code parts} and {@code
 *     seconds}
 */
public record PlacementResult(
    String method,
    long unplacedVertices,
    OptionalLong parts,
    OptionalDouble cutFraction,
    OptionalDouble seconds) {
  public static final String METHOD = "placement.method";
  public static final String UNPLACED_VERTICES = "placement.unplaced_vertices";
  public static final String PARTS = "placement.parts";
  public static final String CUT_FRACTION = "placement.cut_fraction";
  public static final String SECONDS = "placement.seconds";

  /** The record of a run, if it placed its vertices by a partition. */
  public static Optional<PlacementResult> find(ResultView result) {
    Summary summary = result.summary();
    if (!summary.has(METHOD)) {
      return Optional.empty();
    }
    return Optional.of(
        new PlacementResult(
            summary.getString(METHOD),
            summary.getLong(UNPLACED_VERTICES),
            SummaryFields.optionalLong(summary, PARTS),
            SummaryFields.optionalDouble(summary, CUT_FRACTION),
            SummaryFields.optionalDouble(summary, SECONDS)));
  }
}
