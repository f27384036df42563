package org.graphmine.computations.clustering;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.Task;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.result.ResultTable;
import org.graphmine.formats.result.ResultView;
import org.graphmine.formats.result.Summary;

/**
 * All that {@link Triangles} counts, and LDBC Graphalytics' local clustering coefficient: the arcs
 * among a vertex's d distinct in- and out-neighbours, over d(d − 1).
 */
public record DirectedClustering() implements BlockAnalysis, Task<DirectedClusteringResult> {
  private static final Triangles UNDIRECTED = new Triangles();
  private static final String COLUMN = DirectedClusteringResult.COLUMN;

  @Override
  public String name() {
    return UNDIRECTED.name();
  }

  @Override
  public Optional<DirectedClusteringResult> findResult(ResultView result) {
    return DirectedClusteringResult.find(result);
  }

  @Override
  public List<String> columns() {
    return Stream.concat(UNDIRECTED.columns().stream(), Stream.of(COLUMN)).toList();
  }

  @Override
  public Step onBlock(Block block, Step then) {
    return UNDIRECTED.onBlockWithArcs(
        block,
        last -> {
          block.results().put(COLUMN, clustering(block));
          return then.run(last);
        });
  }

  private static double[] clustering(Block block) {
    long[] arcs = block.results().longs(Triangles.ARCS_AMONG_NEIGHBOURS);
    double[] clustering = new double[block.size()];
    for (int vertex = 0; vertex < clustering.length; vertex++) {
      double degree = block.links().neighbours().degree(vertex);
      clustering[vertex] = degree < 2 ? 0 : arcs[vertex] / (degree * (degree - 1));
    }
    return clustering;
  }

  @Override
  public void tally(ResultTable rows, GraphFacts graph, Totals totals) {
    UNDIRECTED.tally(rows, graph, totals);
    totals.add(COLUMN, Arrays.stream(rows.doubles(COLUMN)).sum());
  }

  @Override
  public void summarise(Totals totals, GraphFacts graph, Summary summary) {
    UNDIRECTED.summarise(totals, graph, summary);
    summary.put(DirectedClusteringResult.AVERAGE, totals.getDouble(COLUMN) / graph.vertices());
  }
}
