package org.graphmine.computations.dense;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.SummaryFields;

/**
 * One dense set of vertices.
 *
 * @param edgeDensity the share of its pairs that are joined
 * @param surplus the edges beyond a share α of the pairs, if quasi-cliques were sought
 * @param members absent if the group was too large to gather on one worker
 */
public record DenseGroup(
    long size,
    long edges,
    double edgeDensity,
    double averageDegree,
    OptionalDouble surplus,
    Optional<Members> members) {
  static final String SIZE = "size";
  static final String EDGES = "edges";
  static final String EDGE_DENSITY = "edge_density";
  static final String AVERAGE_DEGREE = "average_degree";
  static final String SURPLUS = "surplus";
  static final String TRIANGLE_DENSITY = "triangle_density";
  static final String CONNECTED = "connected";
  static final String DIAMETER = "diameter";
  static final String DIAMETER_IS_EXACT = "diameter_is_exact";
  static final String VERTICES = "vertices";
  static final String SEARCHED_EDGES = "searched_edges";
  static final String DRAWING = "drawing";

  static DenseGroup read(Summary summary) {
    return new DenseGroup(
        summary.getLong(SIZE),
        summary.getLong(EDGES),
        summary.getDouble(EDGE_DENSITY),
        summary.getDouble(AVERAGE_DEGREE),
        SummaryFields.optionalDouble(summary, SURPLUS),
        summary.has(VERTICES) ? Optional.of(members(summary)) : Optional.empty());
  }

  /**
   * What is known of a group that one worker has held.
   *
   * @param triangleDensity the share of its triples that are triangles
   * @param diameter absent if the group is not connected; a lower bound unless {@code
   *     diameterIsExact}
   * @param drawing only the first ten groups have one
   */
  public record Members(
      List<String> vertices,
      double triangleDensity,
      OptionalLong diameter,
      boolean diameterIsExact,
      Optional<Drawing> drawing) {}

  /** Up to 50 evenly picked members, and the edges among them as pairs of places in that list. */
  public record Drawing(List<String> vertices, List<List<Integer>> edges) {}

  private static Members members(Summary group) {
    return new Members(
        group.getList(VERTICES, String.class),
        group.getDouble(TRIANGLE_DENSITY),
        SummaryFields.optionalLong(group, DIAMETER),
        group.getBoolean(CONNECTED) && group.getBoolean(DIAMETER_IS_EXACT),
        group.has(DRAWING) ? Optional.of(drawing(group.getSection(DRAWING))) : Optional.empty());
  }

  private static Drawing drawing(Summary drawing) {
    return new Drawing(
        drawing.getList(VERTICES, String.class),
        SummaryFields.rows(
            drawing, EDGES, edge -> List.of(edge.get(0).intValue(), edge.get(1).intValue())));
  }
}
