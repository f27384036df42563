package org.graphmine.computations.triangles;

import org.graphmine.formats.result.Summary;

/**
 * A vertex with far more or far fewer triangles than its degree predicts.
 *
 * @param expected what other vertices of like degree have
 */
public record TriangleOutlier(String vertex, long degree, long triangles, double expected) {
  private static final String VERTEX = "vertex";
  private static final String DEGREE = "degree";
  private static final String TRIANGLES = "triangles";
  private static final String EXPECTED = "expected";

  static TriangleOutlier read(Summary summary) {
    return new TriangleOutlier(
        summary.getString(VERTEX),
        summary.getLong(DEGREE),
        summary.getLong(TRIANGLES),
        summary.getDouble(EXPECTED));
  }

  Summary toSummary() {
    return new Summary()
        .put(VERTEX, vertex)
        .put(DEGREE, degree)
        .put(TRIANGLES, triangles)
        .put(EXPECTED, expected);
  }
}
