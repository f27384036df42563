package org.graphmine.computations.distances;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.graphmine.engine.aggregate.Histogram;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Links;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.engine.gather.Gathering;
import org.graphmine.engine.gather.WholeGraph;
import org.graphmine.engine.parallel.ThreadPool;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the neighbourhood function and the radii by breadth-first search from a {@link
 * SourceRounds} (Eppstein and Wang, 2004), in O(sources × (n + m)) time, however long the paths
 * are. A component with no more vertices than sources is counted exactly. Internal.
 *
 * <p>The graph is gathered on one worker if it fits. Otherwise the searches cross the blocks, with
 * the same result. An instance serves one run.
 */
public final class SampledDistances implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String ESTIMATE = "distances.estimate";
  private static final String SIZES = "distances.sizes";
  private static final String COUNTS = "distances.counts.";
  private static final String MOMENTS = "distances.moments";

  /** Searches at once in one JVM, at least: each batch reads the vertices' largest distances. */
  private static final int MIN_BATCH = 8;

  /** Searches at once across blocks. They share supersteps, and each takes 4 bytes a slot. */
  private static final int BLOCK_BATCH = 32;

  /** For the renumbered graph, the sample, a batch of searches and the radii. */
  private static final int BYTES_PER_VERTEX = 160;

  /** What follows, on every block. */
  public interface Continuation extends Serializable {
    Step run(DistanceEstimate estimate, Superstep superstep);
  }

  private final Block block;
  private final int sources;
  private final boolean directed;
  private final String radiusColumn;
  private final Continuation then;

  /** On the block that gathered the graph. */
  private @Nullable DistanceEstimate gatheredEstimate;

  public SampledDistances(
      Block block, int sources, boolean directed, String radiusColumn, Continuation then) {
    this.block = block;
    this.sources = (int) Math.min(sources, block.graph().vertices());
    this.directed = directed;
    this.radiusColumn = radiusColumn;
    this.then = then;
  }

  public Step start() {
    long bytes = BYTES_PER_VERTEX + (long) Integer.BYTES * VertexDistances.ranks(sources);
    return new Gathering(block, List.of(radiusColumn), bytes, this::inOneJvm, this::shareEstimate)
        .orElse(acrossBlocks());
  }

  /** Searches go against the arcs, since a radius is about what a vertex reaches. */
  private Adjacency followed(Links links) {
    return directed ? links.sources() : links.neighbours();
  }

  private boolean hasEdge(Links links, int vertex) {
    return (directed ? links.targets() : links.neighbours()).degree(vertex) > 0;
  }

  private void reportProgress(int done, int rounds) {
    block.reporter().progress("source " + (done + 1) + " of " + rounds);
  }

  private void inOneJvm(WholeGraph graph, ThreadPool threads) {
    SearchOrder order = SearchOrder.of(graph.links().neighbours());
    int[] original = order.original();
    Adjacency edges = order.renumber(followed(graph.links()));
    long[] hashes = SourceRounds.hashes(graph.results().ids(), block.seed());
    SourceRounds sample =
        SourceRounds.of(
            Arrays.stream(original).mapToLong(vertex -> hashes[vertex]).toArray(),
            order.component());
    int rounds = Math.min(sources, sample.largestComponent());
    RoundStatistics statistics = new RoundStatistics(rounds, sample.largestComponent());
    VertexDistances distances = new VertexDistances(graph.size(), rounds);
    int batch = Math.min(rounds, Math.max(MIN_BATCH, threads.size()));
    int[][] hops = new int[batch][graph.size()];
    for (int done = 0; done < rounds; done += batch) {
      reportProgress(done, rounds);
      hops = Arrays.copyOf(hops, Math.min(batch, rounds - done));
      search(edges, sample.sources(done, done + hops.length), hops, threads);
      count(hops, sample, rounds, threads).forEach(statistics::add);
      distances.add(hops, threads);
    }
    long[] renumbered = distances.radii(vertex -> hasEdge(graph.links(), original[vertex]));
    long[] radii = new long[graph.size()];
    for (int vertex = 0; vertex < radii.length; vertex++) {
      radii[original[vertex]] = renumbered[vertex];
    }
    graph.results().put(radiusColumn, radii);
    gatheredEstimate =
        statistics.estimate(graph.size(), distances.asSources(sample.componentSizes()));
  }

  private static void search(
      Adjacency edges, List<LongArrayList> sources, int[][] hops, ThreadPool threads) {
    threads.run(
        hops.length,
        () -> new HopSearch(edges, edges.from().length),
        (search, round) -> {
          Arrays.fill(hops[round], HopSearch.UNREACHED);
          search.run(hops[round], sources.get(round), HopSearch.UNREACHED);
        });
  }

  private static List<PairCounts> count(
      int[][] hops, SourceRounds sample, int rounds, ThreadPool threads) {
    return threads
        .evenly(hops.length, hops.length)
        .map((round, end) -> PairCounts.of(hops[round], sample.componentSizes(), rounds));
  }

  private Step shareEstimate(Superstep superstep) {
    if (gatheredEstimate != null) {
      superstep.totals().merge(ESTIMATE, gatheredEstimate);
    }
    return next -> then.run(next.gathered().get(ESTIMATE, DistanceEstimate.class), next);
  }

  /** The first step for a graph that does not fit one worker. */
  Step acrossBlocks() {
    return superstep -> new SourceExchange(block, sources, this::shareSizes).start().run(superstep);
  }

  private Step shareSizes(SourceRounds sample, Superstep superstep) {
    superstep.totals().merge(SIZES, Histogram.of(new long[] {sample.largestComponent()}));
    return next -> {
      int largest = (int) next.gathered().get(SIZES, Histogram.class).max();
      return new RoundsAcrossBlocks(sample, largest).searchBatch(next);
    };
  }

  /** The rounds in batches of {@link BlockSearch}. Every block keeps the same statistics. */
  private final class RoundsAcrossBlocks implements Serializable {
    private static final long serialVersionUID = 1;

    private final SourceRounds sample;
    private final int rounds;
    private final RoundStatistics statistics;
    private final VertexDistances distances;
    private int done;

    RoundsAcrossBlocks(SourceRounds sample, int largestComponent) {
      this.sample = sample;
      this.rounds = Math.min(sources, largestComponent);
      this.statistics = new RoundStatistics(rounds, largestComponent);
      this.distances = new VertexDistances(block.size(), rounds);
    }

    Step searchBatch(Superstep superstep) {
      reportProgress(done, rounds);
      return new BlockSearch(block, followed(block.links()), HopSearch.UNREACHED, this::shareCounts)
          .start(sample.sources(done, endOfBatch()), superstep);
    }

    private int endOfBatch() {
      return Math.min(rounds, done + BLOCK_BATCH);
    }

    private Step shareCounts(int[][] hops, Superstep superstep) {
      List<PairCounts> counts = count(hops, sample, rounds, superstep.threads());
      for (int search = 0; search < hops.length; search++) {
        superstep.totals().merge(COUNTS + (done + search), counts.get(search));
      }
      distances.add(hops, superstep.threads());
      return this::addCounts;
    }

    private Step addCounts(Superstep superstep) {
      for (int end = endOfBatch(); done < end; done++) {
        statistics.add(superstep.gathered().get(COUNTS + done, PairCounts.class));
      }
      if (done < rounds) {
        return searchBatch(superstep);
      }
      block.results().put(radiusColumn, distances.radii(vertex -> hasEdge(block.links(), vertex)));
      superstep.totals().merge(MOMENTS, distances.asSources(sample.componentSizes()));
      return this::conclude;
    }

    private Step conclude(Superstep superstep) {
      Moments moments = superstep.gathered().get(MOMENTS, Moments.class);
      return then.run(statistics.estimate(block.graph().vertices(), moments), superstep);
    }
  }
}
