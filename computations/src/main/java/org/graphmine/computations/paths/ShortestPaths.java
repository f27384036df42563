package org.graphmine.computations.paths;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.Histogram;
import org.graphmine.engine.aggregate.RealHistogram;
import org.graphmine.engine.aggregate.TopVertices;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.result.Ranking;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;
import org.graphmine.formats.result.VertexValue;

/**
 * Each vertex's distance from the nearest of some sources, along the arcs. If the graph has weights
 * it is their sum, with the least weight of repeated arcs, and otherwise the number of hops. These
 * are LDBC Graphalytics' SSSP and BFS.
 *
 * @param sources their ids. The run refuses one that is not in the graph.
 */
public record ShortestPaths(List<String> sources) implements BlockAnalysis, Task<PathResult> {
  /** Ranks below every distance. */
  private static final double UNREACHED = -1;

  public ShortestPaths {
    checkArgument(!sources.isEmpty(), "shortest paths need a source");
    sources = sources.stream().distinct().toList();
  }

  @Override
  public String name() {
    return PathResult.NAME;
  }

  @Override
  public Optional<PathResult> findResult(ResultView result) {
    return PathResult.find(result);
  }

  @Override
  public List<String> columns() {
    return List.of(PathResult.COLUMN);
  }

  @Override
  public boolean needsLeastWeights() {
    return true;
  }

  @Override
  public Step onBlock(Block block, Step then) {
    Step statistics =
        superstep -> {
          boolean weighted = block.links().targets().values() != null;
          count(block, weighted, superstep.totals());
          return next -> {
            writeStatistics(next.gathered(), weighted, block.reporter().summary());
            return then.run(next);
          };
        };
    return new PathsOnBlock(block, sources, statistics)::start;
  }

  private static void count(Block block, boolean weighted, Totals totals) {
    double[] distances = block.results().doubles(PathResult.COLUMN);
    double[] finite = Arrays.stream(distances).filter(Double::isFinite).toArray();
    double[] ranked = new double[distances.length];
    Arrays.setAll(ranked, row -> Double.isFinite(distances[row]) ? distances[row] : UNREACHED);
    totals.add(PathResult.REACHED, finite.length);
    totals.merge(
        PathResult.TOP, TopVertices.of(block.results().ids(), ranked, block.graph().idOrder()));
    totals.merge(
        PathResult.DISTRIBUTION,
        weighted
            ? RealHistogram.of(finite)
            : Histogram.of(Arrays.stream(finite).mapToLong(hops -> (long) hops).toArray()));
  }

  private void writeStatistics(Totals totals, boolean weighted, Summary summary) {
    List<VertexValue<Number>> top =
        totals.get(PathResult.TOP, TopVertices.class).entries().stream()
            .filter(entry -> entry.value().doubleValue() != UNREACHED)
            .toList();
    double farthest = top.get(0).value().doubleValue();
    if (farthest == Dijkstra.TOO_FAR) {
      throw new BadInputException(
          "the weights on the path to '%s' add up to more than 1.7e308. Scale them down."
              .formatted(top.get(0).vertex()));
    }
    summary
        .put(PathResult.SOURCES, sources)
        .put(PathResult.WEIGHTED, weighted)
        .put(PathResult.REACHED, totals.getLong(PathResult.REACHED))
        .put(PathResult.FARTHEST, farthest)
        .put(PathResult.TOP, top.stream().map(Ranking::entry).toList())
        .put(
            PathResult.DISTRIBUTION,
            weighted
                ? totals.get(PathResult.DISTRIBUTION, RealHistogram.class).toSummary()
                : totals.get(PathResult.DISTRIBUTION, Histogram.class).toSummary());
  }
}
