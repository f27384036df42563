package org.graphmine.computations.centrality;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Optional;
import org.graphmine.engine.Task;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.BlockAnalysis;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gather.Gathering;
import org.graphmine.engine.job.GraphFacts;
import org.graphmine.formats.result.ResultView;

/**
 * Harmonic centrality, the sum of 1/distance to all other vertices, and betweenness, the sum over
 * unordered pairs of the share of their shortest paths that pass through a vertex. Both are of the
 * simple undirected graph, and neither is normalised.
 *
 * <p>It takes O(samples × edges) time, and gathers the graph on one worker.
 *
 * @param samples the sources to draw in each connected component, or {@link #AUTO}. A component
 *     with no more vertices than that gets exact values.
 */
public record Centrality(int samples) implements BlockAnalysis, Task<CentralityResult> {
  /** All sources if vertices times edges is at most a billion, else {@link #DEFAULT_SAMPLES}. */
  public static final int AUTO = -1;

  public static final int DEFAULT_SAMPLES = 256;

  private static final double MAX_EXACT_WORK = 1e9;

  public Centrality {
    checkArgument(
        samples == AUTO || samples >= 2, "the samples must be at least 2, not %s", samples);
  }

  /** Exact on a small graph, and sampled on a large one. */
  public Centrality() {
    this(AUTO);
  }

  /** Searches from every vertex. */
  public static Centrality exact() {
    return new Centrality(Integer.MAX_VALUE);
  }

  @Override
  public String name() {
    return "centrality";
  }

  @Override
  public Optional<CentralityResult> findResult(ResultView result) {
    return CentralityResult.find(result);
  }

  @Override
  public List<String> columns() {
    return List.of(CentralityResult.HARMONIC, CentralityResult.BETWEENNESS);
  }

  @Override
  public Step onBlock(Block block, Step then) {
    CentralityMethod method =
        new CentralityMethod(
            samplesOf(block.graph()), block.seed(), block.graph().idOrder(), block.reporter());
    return new Gathering(block, columns(), CentralityMethod.BYTES_PER_VERTEX, method, then)
        .orRefuse(name());
  }

  private int samplesOf(GraphFacts graph) {
    if (samples != AUTO) {
      return samples;
    }
    boolean isSmall = (double) graph.vertices() * graph.edges() <= MAX_EXACT_WORK;
    return isSmall ? Integer.MAX_VALUE : DEFAULT_SAMPLES;
  }
}
