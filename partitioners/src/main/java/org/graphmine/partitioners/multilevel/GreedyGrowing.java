package org.graphmine.partitioners.multilevel;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphmine.partitioners.scoring.NeighbourCounts;

/**
 * Makes an initial partition by growing one part after another. No part is empty, but some may
 * exceed the cap.
 */
final class GreedyGrowing {
  private static final int UNASSIGNED = -1;

  /** How the next vertex of a part is chosen. */
  enum Strategy {
    /**
     * Starts at the densest vertex, and adds the one with the most edges into the part for its
     * weight. This keeps a dense core together.
     */
    CORE,
    /**
     * Starts at a random vertex, and adds the one with the largest fraction of its edges into the
     * part, ignoring edges into finished parts. This follows communities.
     */
    COMMUNITY
  }

  private final WeightedGraph graph;
  private final Strategy strategy;
  private final int[] partOf;
  private final int[] seeds;
  private final int[] edgesToUnassigned;

  /** By vertex, the weight of its edges into the part that is being grown. */
  private final NeighbourCounts edgesToPart;

  private final VertexQueue frontier = new VertexQueue();
  private int nextSeed;
  private int unassignedVertices;
  private long unassignedWeight;

  private GreedyGrowing(WeightedGraph graph, Strategy strategy, Random random) {
    this.graph = graph;
    this.strategy = strategy;
    partOf = new int[graph.vertices()];
    Arrays.fill(partOf, UNASSIGNED);
    seeds = IntArrays.shuffle(IntStream.range(0, partOf.length).toArray(), random);
    if (strategy == Strategy.CORE) {
      IntArrays.mergeSort(seeds, (a, b) -> Float.compare(density(b), density(a)));
    }
    edgesToUnassigned = graph.weightedDegrees.clone();
    edgesToPart = new NeighbourCounts(partOf.length);
    unassignedVertices = partOf.length;
    unassignedWeight = graph.totalWeight;
  }

  static int[] of(WeightedGraph graph, int parts, long cap, Strategy strategy, Random random) {
    GreedyGrowing growing = new GreedyGrowing(graph, strategy, random);
    for (int part = 0; part < parts - 1; part++) {
      long share = growing.unassignedWeight / (parts - part);
      growing.grow(part, strategy == Strategy.CORE ? cap : share, parts - 1 - part);
    }
    return Arrays.stream(growing.partOf)
        .map(part -> part == UNASSIGNED ? parts - 1 : part)
        .toArray();
  }

  private void grow(int part, long targetWeight, int laterParts) {
    frontier.clear();
    edgesToPart.clear();
    long rest = unassignedWeight - targetWeight;
    do {
      assign(next(), part);
    } while (unassignedWeight > rest && unassignedVertices > laterParts);
  }

  private int next() {
    while (!frontier.isEmpty()) {
      int vertex = frontier.poll();
      if (partOf[vertex] == UNASSIGNED) {
        return vertex;
      }
    }
    while (partOf[seeds[nextSeed]] != UNASSIGNED) {
      nextSeed++;
    }
    return seeds[nextSeed];
  }

  private void assign(int vertex, int part) {
    partOf[vertex] = part;
    unassignedVertices--;
    unassignedWeight -= graph.weights[vertex];
    for (int at = graph.starts[vertex]; at < graph.starts[vertex + 1]; at++) {
      int other = graph.neighbours[at];
      if (partOf[other] == UNASSIGNED) {
        edgesToPart.add(other, graph.edgeWeight(at));
        edgesToUnassigned[other] -= graph.edgeWeight(at);
        frontier.add(other, priority(other));
      }
    }
  }

  private float priority(int vertex) {
    float toPart = (float) edgesToPart.count(vertex);
    return toPart
        / (strategy == Strategy.CORE ? graph.weights[vertex] : toPart + edgesToUnassigned[vertex]);
  }

  private float density(int vertex) {
    return graph.weightedDegrees[vertex] / (float) Math.max(1, graph.weights[vertex]);
  }
}
