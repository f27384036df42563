package org.graphmine.computations.triangles;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graphmine.engine.Analysis;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.DegreeProfile;
import org.graphmine.engine.aggregate.Histogram;
import org.graphmine.engine.aggregate.TopVertices;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * Counts the triangles through each vertex of the simple undirected graph, exactly.
 *
 * <p>Edges point at the end of higher degree, so no out-list is longer than sqrt(2m) and the work
 * is O(m^1.5) even around a hub (Chiba and Nishizeki, 1985). A vertex sends its out-list along its
 * out-edges, and the receiver intersects it with its own.
 *
 * @param entriesPerRound about how many list entries a block receives in one superstep. This bounds
 *     the memory of messages.
 */
public record Triangles(int entriesPerRound) implements Analysis, Task<TriangleResult> {
  static final int ENTRIES_PER_ROUND = 1 << 25;

  static final String TRIANGLES = TriangleResult.TRIANGLES_COLUMN;
  static final String CLUSTERING = TriangleResult.CLUSTERING_COLUMN;
  static final String DEGREE = "degree";

  private static final String WEDGES = "triangles.wedges";

  public Triangles {
    checkArgument(entriesPerRound > 0, "a round must carry something");
  }

  public Triangles() {
    this(ENTRIES_PER_ROUND);
  }

  /** The share of a vertex's pairs of neighbours that are joined; 0 if it has no such pair. */
  static double clustering(long triangles, long degree) {
    return degree < 2 ? 0 : triangles / wedges(degree);
  }

  static double wedges(long degree) {
    return degree * (degree - 1.0) / 2;
  }

  @Override
  public String name() {
    return TRIANGLES;
  }

  @Override
  public Optional<TriangleResult> findResult(ResultView result) {
    return TriangleResult.find(result);
  }

  @Override
  public List<String> columns() {
    return List.of(TRIANGLES, CLUSTERING);
  }

  @Override
  public Step onBlock(Block block, Step then) {
    TrianglesOnBlock.Continuation finish =
        (triangles, seen, last) -> {
          putColumns(block, triangles);
          return then.run(last);
        };
    return superstep ->
        TrianglesOnBlock.start(
            block, block.links().neighbours(), entriesPerRound, null, finish, superstep);
  }

  private static void putColumns(Block block, long[] triangles) {
    long[] degrees = block.links().neighbours().degrees();
    double[] clustering = new double[block.size()];
    Arrays.setAll(clustering, vertex -> clustering(triangles[vertex], degrees[vertex]));
    block.results().put(DEGREE, degrees);
    block.results().put(TRIANGLES, triangles);
    block.results().put(CLUSTERING, clustering);
  }

  @Override
  public Phase onVertices(Phase then) {
    return coordinator -> TrianglesOnVertices.start(entriesPerRound, then, coordinator);
  }

  @Override
  public void tally(ResultTable rows, GraphFacts graph, Totals totals) {
    long[] triangles = rows.longs(TRIANGLES);
    totals.add(TRIANGLES, Arrays.stream(triangles).sum());
    totals.add(WEDGES, Arrays.stream(rows.longs(DEGREE)).mapToDouble(Triangles::wedges).sum());
    totals.add(CLUSTERING, Arrays.stream(rows.doubles(CLUSTERING)).sum());
    totals.merge(TriangleResult.TOP, TopVertices.of(rows.ids(), triangles, graph.idOrder()));
    totals.merge(TriangleResult.DISTRIBUTION, Histogram.of(triangles));
    totals.merge(TriangleResult.BY_DEGREE, DegreeProfile.of(rows.longs(DEGREE), triangles));
    totals.merge(TriangleResult.OUTLIERS, Outliers.of(rows.ids(), rows.longs(DEGREE), triangles));
  }

  @Override
  public void summarise(Totals totals, GraphFacts graph, Summary summary) {
    long corners = totals.getLong(TRIANGLES);
    summary.put(TriangleResult.COUNT, corners / 3);
    summary.put(TriangleResult.TRANSITIVITY, corners == 0 ? 0 : corners / totals.getDouble(WEDGES));
    summary.put(TriangleResult.AVERAGE_CLUSTERING, totals.getDouble(CLUSTERING) / graph.vertices());
    summary.put(TriangleResult.METHOD, "exact");
    summary.put(TriangleResult.TOP, totals.get(TriangleResult.TOP, TopVertices.class).toSummary());
    summary.put(
        TriangleResult.DISTRIBUTION,
        totals.get(TriangleResult.DISTRIBUTION, Histogram.class).toSummary());
    summary.put(
        TriangleResult.BY_DEGREE,
        totals.get(TriangleResult.BY_DEGREE, DegreeProfile.class).toSummary());
    summary.put(
        TriangleResult.OUTLIERS, totals.get(TriangleResult.OUTLIERS, Outliers.class).toSummary());
  }
}
