package org.graphmine.computations.communities;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.Task;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gather.Gathering;
import org.graphmine.engine.gather.WholeGraph;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.result.ResultView;

/**
 * Communities of high modularity in the simple undirected graph, by the Leiden method. Each is
 * connected, and labelled by its smallest id. Where weights are read, an edge weighs as much as all
 * arcs between its ends. Time and memory are linear in the edges.
 *
 * <p>The answer depends on the seed, and not on the threads. It depends on the workers only if the
 * graph does not fit one: then they first move and contract it in supersteps.
 *
 * @param resolution above 1 it gives smaller communities, and below 1 larger ones
 * @param gatheredEdges the most edges that several workers gather on one, if its memory holds them
 */
public record Communities(double resolution, long gatheredEdges)
    implements BlockAnalysis, Task<CommunityResult> {
  public static final double DEFAULT_RESOLUTION = 1;

  /** Their two entries each must fit one array. */
  private static final long MAX_GATHERED_EDGES = 1_000_000_000;

  public Communities {
    checkArgument(
        resolution > 0 && Double.isFinite(resolution), "the resolution must be a positive number");
    checkArgument(
        gatheredEdges >= 0 && gatheredEdges <= MAX_GATHERED_EDGES,
        "the gathered edges must be between 0 and a billion");
  }

  public Communities() {
    this(DEFAULT_RESOLUTION);
  }

  public Communities(double resolution) {
    this(resolution, MAX_GATHERED_EDGES);
  }

  @Override
  public String name() {
    return CommunityResult.NAME;
  }

  @Override
  public List<String> columns() {
    return List.of(CommunityResult.COLUMN);
  }

  @Override
  public Optional<CommunityResult> findResult(ResultView result) {
    return CommunityResult.find(result);
  }

  /** Internal. */
  @Override
  public Step onBlock(Block block, Step then) {
    block
        .reporter()
        .summary()
        .put(CommunityResult.METHOD, "leiden")
        .put(CommunityResult.RESOLUTION, resolution);
    Step statistics = CommunityStatistics.step(block, then);
    Step distributed = superstep -> new DistributedLeiden(block, this, statistics).start(superstep);
    GraphFacts facts = block.graph();
    if (block.blocks() > 1 && facts.edges() > gatheredEdges) {
      return distributed;
    }
    long meanDegree = 2 * facts.edges() / Math.max(1, facts.vertices()) + 1;
    WholeGraph.Method method =
        (graph, threads) ->
            graph
                .results()
                .put(
                    CommunityResult.COLUMN,
                    Leiden.label(graph, resolution, block.seed(), facts.idOrder(), threads));
    long bytesPerVertex = Leiden.BYTES_PER_NODE + Leiden.BYTES_PER_ENTRY * meanDegree;
    return new Gathering(block, columns(), bytesPerVertex, method, statistics).orElse(distributed);
  }
}
