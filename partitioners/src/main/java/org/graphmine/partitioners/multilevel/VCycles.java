package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Optional;
import java.util.Random;
import org.graphmine.partitioners.Penalty;
import org.graphmine.partitioners.multilevel.GreedyGrowing.Appetite;
import org.graphmine.partitioners.multilevel.JetRefinement.Patience;

/** Trips down to a coarse graph and back up, refining on every level. */
final class VCycles {
  /** A level with more edge ends is kept only if it halves those of the last, to bound memory. */
  private static final int SMALL_ENDS = 1 << 20;

  /** On a level with more edge ends, a round of refinement is too dear to spend on small gains. */
  private static final int LARGE_ENDS = 1 << 23;

  private static final int COARSEST_VERTICES_PER_PART = 30;
  private static final int CLUSTERS_PER_PART = 12;
  private static final int GROWTH_PER_LEVEL = 6;
  private static final double LEAST_SHRINKING = 0.9;
  private static final double COARSE_SLACK = 1.03;
  private static final int MAX_TRIES = 8;
  private static final Patience THOROUGH = new Patience(5, 0.999);
  private static final Patience BRISK = new Patience(2, 0.995);
  private static final double FINE_DARING = 0.3;
  private static final double COARSE_DARING = 0.6;

  private final WeightedGraph input;
  private final int parts;
  private final long cap;
  private final Penalty penalty;
  private final Random random;

  VCycles(WeightedGraph input, int parts, long cap, Penalty penalty, Random random) {
    this.input = input;
    this.parts = parts;
    this.cap = cap;
    this.penalty = penalty;
    this.random = random;
  }

  /** A partition grown on the input itself. Clusters would tie a dense core to its periphery. */
  ScoredPartition aroundCore() {
    return refine(input, GreedyGrowing.of(input, parts, cap, Appetite.CORE, random));
  }

  /** A partition grown on a new coarse graph. */
  ScoredPartition fromScratch() {
    return fromScratch(input);
  }

  private ScoredPartition fromScratch(WeightedGraph graph) {
    return coarsen(graph, new int[graph.vertices()])
        .map(step -> step.toFine(fromScratch(step.coarse).partOf()))
        .map(partOf -> refine(graph, partOf))
        .orElseGet(() -> bestGrown(graph));
  }

  private ScoredPartition bestGrown(WeightedGraph graph) {
    int tries = Math.min(MAX_TRIES, input.ends() / (graph.ends() + 1));
    ScoredPartition best = grown(graph, Appetite.COMMUNITY);
    for (int done = 1; done < tries; done++) {
      best = best.or(grown(graph, done == 1 ? Appetite.CORE : Appetite.COMMUNITY));
    }
    return best;
  }

  private ScoredPartition grown(WeightedGraph graph, Appetite appetite) {
    return refine(graph, GreedyGrowing.of(graph, parts, capOn(graph), appetite, random));
  }

  /**
   * A partition no worse than {@code better}. No edge that either one cuts is contracted, so
   * refinement can adopt a piece of the other in one move (Sanders and Schulz, 2012).
   */
  ScoredPartition combine(ScoredPartition better, ScoredPartition other) {
    return better.or(improve(input, better.partOf(), overlay(better.partOf(), other.partOf())));
  }

  private ScoredPartition improve(WeightedGraph graph, int[] partOf, int[] regions) {
    int[] start =
        coarsen(graph, regions)
            .map(
                step ->
                    step.toFine(
                        improve(step.coarse, step.toCoarse(partOf), step.toCoarse(regions))
                            .partOf()))
            .orElse(partOf);
    return refine(graph, start);
  }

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
    Contraction step = contract(graph, regions).orElse(null);
    while (step != null && step.coarse.ends() > Math.max(SMALL_ENDS, graph.ends() / 2)) {
      step = contract(step.coarse, step.toCoarse(regions)).map(step::then).orElse(null);
    }
    return Optional.ofNullable(step);
  }

  private Optional<Contraction> contract(WeightedGraph graph, int[] regions) {
    if (graph.vertices() <= COARSEST_VERTICES_PER_PART * parts) {
      return Optional.empty();
    }
    long clusterCap =
        Math.min(cap / CLUSTERS_PER_PART, GROWTH_PER_LEVEL * graph.totalWeight / graph.vertices());
    Contraction step = Contraction.of(graph, Clustering.of(graph, regions, clusterCap, random));
    int left = step.coarse.vertices();
    return left >= parts && left < LEAST_SHRINKING * graph.vertices()
        ? Optional.of(step)
        : Optional.empty();
  }

  private ScoredPartition refine(WeightedGraph graph, int[] start) {
    MutablePartition partition = new MutablePartition(graph, parts, capOn(graph), start);
    new Rebalancing(partition).run();
    FennelRefinement.run(partition, penalty);
    return new JetRefinement(partition)
        .run(
            graph == input ? FINE_DARING : COARSE_DARING,
            graph.ends() > LARGE_ENDS ? BRISK : THOROUGH);
  }

  /** Heavy vertices need some room to move in, however tight the goal is. */
  private long capOn(WeightedGraph graph) {
    return graph == input ? cap : Math.max(cap, (long) (COARSE_SLACK * graph.totalWeight / parts));
  }
}
