package org.graphmine.computations.snapshots;

import java.util.List;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;

/**
 * The graph as it stood at one moment.
 *
 * @param time in the input's own unit, or in seconds since 1970 if it has dates
 * @param largestComponents the sizes of up to three
 */
public record Snapshot(
    long time,
    long vertices,
    long edges,
    List<Long> largestComponents,
    double effectiveDiameter,
    long triangles) {
  private static final String TIME = "time";
  private static final String VERTICES = "vertices";
  private static final String EDGES = "edges";
  private static final String LARGEST_COMPONENTS = "largest_components";
  private static final String EFFECTIVE_DIAMETER = "effective_diameter";
  private static final String TRIANGLES = "triangles";

  static Snapshot read(Summary summary) {
    return new Snapshot(
        summary.getLong(TIME),
        summary.getLong(VERTICES),
        summary.getLong(EDGES),
        SummaryFields.longs(summary, LARGEST_COMPONENTS),
        summary.getDouble(EFFECTIVE_DIAMETER),
        summary.getLong(TRIANGLES));
  }

  Summary toSummary() {
    return new Summary()
        .put(TIME, time)
        .put(VERTICES, vertices)
        .put(EDGES, edges)
        .put(LARGEST_COMPONENTS, largestComponents)
        .put(EFFECTIVE_DIAMETER, effectiveDiameter)
        .put(TRIANGLES, triangles);
  }
}
