package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.partitioners.scoring.NeighbourCounts;

/**
 * Makes a first partition by growing one part after another. None is empty; some may be too full.
 */
final class GreedyGrowing {
  private static final int FREE = -1;

  /** Which vertex a part takes next. */
  enum Appetite {
    /** The most edges for its weight, from the densest vertex on: keeps a dense core together. */
    CORE,
    /** The largest share of its free edges, from a random vertex on: follows communities. */
    COMMUNITY
  }

  private final WeightedGraph graph;
  private final Appetite appetite;
  private final int[] partOf;
  private final int[] seeds;
  private final int[] freeTies;
  private final NeighbourCounts ties;
  private final VertexQueue frontier = new VertexQueue();
  private int nextSeed;
  private int freeVertices;
  private long freeWeight;

  private GreedyGrowing(WeightedGraph graph, Appetite appetite, Random random) {
    this.graph = graph;
    this.appetite = appetite;
    partOf = new int[graph.vertices()];
    Arrays.fill(partOf, FREE);
    seeds = IntArrays.shuffle(IntStream.range(0, partOf.length).toArray(), random);
    if (appetite == Appetite.CORE) {
      IntArrays.mergeSort(seeds, (a, b) -> Float.compare(density(b), density(a)));
    }
    freeTies = graph.strengths.clone();
    ties = new NeighbourCounts(partOf.length);
    freeVertices = partOf.length;
    freeWeight = graph.totalWeight;
  }

  static int[] of(WeightedGraph graph, int parts, long cap, Appetite appetite, Random random) {
    GreedyGrowing growing = new GreedyGrowing(graph, appetite, random);
    for (int part = 0; part < parts - 1; part++) {
      long share = growing.freeWeight / (parts - part);
      growing.grow(part, appetite == Appetite.CORE ? cap : share, parts - 1 - part);
    }
    return Arrays.stream(growing.partOf).map(part -> part == FREE ? parts - 1 : part).toArray();
  }

  private void grow(int part, long wanted, int laterParts) {
    frontier.clear();
    ties.clear();
    long rest = freeWeight - wanted;
    do {
      take(next(), part);
    } while (freeWeight > rest && freeVertices > laterParts);
  }

  private int next() {
    while (!frontier.isEmpty()) {
      int vertex = frontier.poll();
      if (partOf[vertex] == FREE) {
        return vertex;
      }
    }
    while (partOf[seeds[nextSeed]] != FREE) {
      nextSeed++;
    }
    return seeds[nextSeed];
  }

  private void take(int vertex, int part) {
    partOf[vertex] = part;
    freeVertices--;
    freeWeight -= graph.weights[vertex];
    for (int at = graph.starts[vertex]; at < graph.starts[vertex + 1]; at++) {
      int other = graph.neighbours[at];
      if (partOf[other] == FREE) {
        ties.add(other, graph.edgeWeight(at));
        freeTies[other] -= graph.edgeWeight(at);
        frontier.add(other, priority(other));
      }
    }
  }

  private float priority(int vertex) {
    float tie = (float) ties.count(vertex);
    return tie / (appetite == Appetite.CORE ? graph.weights[vertex] : tie + freeTies[vertex]);
  }

  private float density(int vertex) {
    return graph.strengths[vertex] / (float) Math.max(1, graph.weights[vertex]);
  }
}
