package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.graphmine.partitioners.Penalty;
import org.graphmine.partitioners.multilevel.GreedyGrowing.Strategy;
import org.graphmine.partitioners.multilevel.JetRefinement.StoppingRule;

/**
 * Runs V-cycles: coarsens the graph level by level, then uncoarsens it and refines on each level.
 */
final class VCycles {
  /**
   * To bound memory, a level with more arcs is kept only if it has at most half those of the
   * previous one.
   */
  private static final int SMALL_LEVEL_ARCS = 1 << 20;

  /** On a level with more arcs, refinement is expensive and stops earlier. */
  private static final int LARGE_LEVEL_ARCS = 1 << 23;

  private static final int COARSEST_VERTICES_PER_PART = 30;
  private static final int CLUSTERS_PER_PART = 12;
  private static final int GROWTH_PER_LEVEL = 6;
  private static final double MAX_COARSE_VERTEX_RATIO = 0.9;
  private static final double COARSE_SLACK = 1.03;
  private static final int MAX_TRIES = 8;
  private static final StoppingRule THOROUGH = new StoppingRule(5, 0.999);
  private static final StoppingRule QUICK = new StoppingRule(2, 0.995);
  private static final double FINE_LOSS_TOLERANCE = 0.3;
  private static final double COARSE_LOSS_TOLERANCE = 0.6;

  /** Where more of the edges are cut, as in most social graphs, FM doubles the time for no gain. */
  private static final double MAX_CUT_FRACTION_FOR_FM = 0.1;

  private final WeightedGraph input;
  private final int parts;
  private final long cap;
  private final Penalty penalty;
  private final Random random;
  private final long maxCutForFm;

  VCycles(WeightedGraph input, int parts, long cap, Penalty penalty, Random random) {
    this.input = input;
    this.parts = parts;
    this.cap = cap;
    this.penalty = penalty;
    this.random = random;
    long edgeWeight = Arrays.stream(input.weightedDegrees).asLongStream().sum() / 2;
    this.maxCutForFm = (long) (MAX_CUT_FRACTION_FOR_FM * edgeWeight);
  }

  /**
   * A partition grown on the input itself. Clustering would merge a dense core with its periphery.
   */
  ScoredPartition growFromCore() {
    return refine(input, GreedyGrowing.of(input, parts, cap, Strategy.CORE, random));
  }

  /** A partition grown on a new coarse graph. */
  ScoredPartition fromScratch() {
    return fromScratch(input);
  }

  private ScoredPartition fromScratch(WeightedGraph graph) {
    return coarsen(graph, new int[graph.vertices()])
        .map(contraction -> contraction.toFine(fromScratch(contraction.coarse).partOf()))
        .map(partOf -> refine(graph, partOf))
        .orElseGet(() -> bestInitialPartition(graph));
  }

  private ScoredPartition bestInitialPartition(WeightedGraph graph) {
    int tries = Math.min(MAX_TRIES, input.arcs() / (graph.arcs() + 1));
    ScoredPartition best = initialPartition(graph, Strategy.COMMUNITY);
    for (int done = 1; done < tries; done++) {
      best = best.better(initialPartition(graph, done == 1 ? Strategy.CORE : Strategy.COMMUNITY));
    }
    return best;
  }

  private ScoredPartition initialPartition(WeightedGraph graph, Strategy strategy) {
    return refine(graph, GreedyGrowing.of(graph, parts, capOn(graph), strategy, random));
  }

  /**
   * A partition no worse than {@code best}. No edge that either one cuts is contracted, so
   * refinement can adopt a region of the other in one move (Sanders and Schulz, 2012).
   */
  ScoredPartition combine(ScoredPartition best, ScoredPartition other) {
    return best.better(improve(input, best.partOf(), overlay(best.partOf(), other.partOf())));
  }

  private ScoredPartition improve(WeightedGraph graph, int[] partOf, int[] regions) {
    int[] start =
        coarsen(graph, regions)
            .map(
                contraction ->
                    contraction.toFine(
                        improve(
                                contraction.coarse,
                                contraction.toCoarse(partOf),
                                contraction.toCoarse(regions))
                            .partOf()))
            .orElse(partOf);
    return refine(graph, start);
  }

  /** Numbers the regions in which both partitions agree: one for each pair of parts that occurs. */
  private static int[] overlay(int[] first, int[] second) {
    Long2IntMap numbers = new Long2IntOpenHashMap();
    int[] regions = new int[first.length];
    for (int vertex = 0; vertex < regions.length; vertex++) {
      long pair = (long) first[vertex] << Integer.SIZE | second[vertex];
      numbers.putIfAbsent(pair, numbers.size());
      regions[vertex] = numbers.get(pair);
    }
    return regions;
  }

  /** The next level, unless the graph is small enough or will not shrink. */
  private Optional<Contraction> coarsen(WeightedGraph graph, int[] regions) {
    Contraction contraction = contract(graph, regions).orElse(null);
    while (contraction != null
        && contraction.coarse.arcs() > Math.max(SMALL_LEVEL_ARCS, graph.arcs() / 2)) {
      contraction =
          contract(contraction.coarse, contraction.toCoarse(regions))
              .map(contraction::then)
              .orElse(null);
    }
    return Optional.ofNullable(contraction);
  }

  private Optional<Contraction> contract(WeightedGraph graph, int[] regions) {
    if (graph.vertices() <= COARSEST_VERTICES_PER_PART * parts) {
      return Optional.empty();
    }
    long clusterCap =
        Math.min(cap / CLUSTERS_PER_PART, GROWTH_PER_LEVEL * graph.totalWeight / graph.vertices());
    Contraction contraction =
        Contraction.of(graph, Clustering.of(graph, regions, clusterCap, random));
    int coarseVertices = contraction.coarse.vertices();
    return coarseVertices >= parts && coarseVertices < MAX_COARSE_VERTEX_RATIO * graph.vertices()
        ? Optional.of(contraction)
        : Optional.empty();
  }

  private ScoredPartition refine(WeightedGraph graph, int[] start) {
    MutablePartition partition = new MutablePartition(graph, parts, capOn(graph), start);
    new Rebalancing(partition).run();
    FennelRefinement.run(partition, penalty);
    ScoredPartition best =
        new JetRefinement(partition)
            .run(
                graph == input ? FINE_LOSS_TOLERANCE : COARSE_LOSS_TOLERANCE,
                graph.arcs() > LARGE_LEVEL_ARCS ? QUICK : THOROUGH);
    if (best.cut() > maxCutForFm) {
      return best;
    }
    partition.restore(best);
    FmRefinement.run(partition, random);
    return partition.snapshot();
  }

  /**
   * Coarse vertices are heavy, and cannot move without some slack, even if the goal allows none.
   */
  private long capOn(WeightedGraph graph) {
    return graph == input ? cap : Math.max(cap, (long) (COARSE_SLACK * graph.totalWeight / parts));
  }
}
