package org.graphmine.computations.dense;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.graphmine.computations.triangles.Triangles;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.formats.BadInputException;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.result.Summary;

/**
 * Runs {@link Dense} on one block. For each group it peels the graph, gathers the rest on one
 * block, searches it there, and sends the members back.
 */
final class DenseOnBlock implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String PINNED = "dense.pinned";
  private static final String FOUND = "dense.found";
  private static final String KEEP_ROUND = "dense.keepRound";
  private static final int GATHERER = 0;
  private static final int DRAWN_GROUPS = 10;

  private final Dense dense;
  private final Block block;
  private final Step then;
  private final BitSet pinned = new BitSet();
  private final long[] groupOf;

  /** For each slot. */
  private final long[] numbers;

  /** For each own vertex, its triangles over its degree: how good a start it makes. */
  private final double[] startScores;

  /** Complete at the gatherer only. */
  private final ArrayList<Summary> reports = new ArrayList<>();

  private int group;

  DenseOnBlock(Dense dense, Block block, Step then) {
    this.dense = dense;
    this.block = block;
    this.then = then;
    this.groupOf = new long[block.size()];
    this.startScores = new double[block.size()];
    this.numbers = new long[block.boundary().slots()];
    Arrays.setAll(numbers, block::number);
  }

  Step start(Superstep superstep) {
    List<VertexId> wanted = dense.containing().stream().map(VertexId::of).toList();
    VertexId id = new VertexId();
    for (int vertex = 0; vertex < block.size() && !wanted.isEmpty(); vertex++) {
      int place = wanted.indexOf(block.results().ids().get(vertex, id));
      if (place >= 0) {
        pinned.set(vertex);
        superstep.totals().add(PINNED + place, 1);
      }
    }
    block.boundary().share(numbers, superstep);
    return this::rateStarts;
  }

  private Step rateStarts(Superstep superstep) {
    block.boundary().receive(numbers, superstep);
    for (int place = 0; place < dense.containing().size(); place++) {
      if (!superstep.gathered().has(PINNED + place)) {
        throw new BadInputException(
            "'%s' is not a vertex of the graph. Spell it exactly as the file does."
                .formatted(dense.containing().get(place)));
      }
    }
    if (!dense.search().usesLocalSearch()) {
      return peel(superstep);
    }
    Triangles triangles = new Triangles();
    Step rate =
        last -> {
          long[] counts = block.results().longs(triangles.name());
          Arrays.setAll(
              startScores,
              vertex -> counts[vertex] / Math.max(1.0, block.links().neighbours().degree(vertex)));
          return peel(last);
        };
    return triangles.onBlock(block, rate).run(superstep);
  }

  private Step peel(Superstep superstep) {
    if (++group > dense.groups()) {
      return finish(superstep);
    }
    DistributedPeeling peeling =
        new DistributedPeeling(dense, block, pinned, startScores, vertex -> groupOf[vertex] != 0);
    return peeling.start(last -> send(peeling, last), superstep);
  }

  private Step send(DistributedPeeling peeling, Superstep superstep) {
    block.reporter().progress("searching for group " + group);
    GatheredSubgraph.send(
        block, peeling::isRemaining, numbers, pinned, startScores, superstep.to(GATHERER));
    return following -> {
      if (block.index() == GATHERER) {
        search(GatheredSubgraph.receive(block, following), peeling, following);
      }
      return last -> mark(peeling, last);
    };
  }

  private void search(GatheredSubgraph remainder, DistributedPeeling peeling, Superstep superstep) {
    SimpleGraph graph = remainder.graph();
    BitSet members = remainder.search(dense, block.seed());
    long edges = SubgraphStatistics.edgesAmong(graph, members);
    double value =
        members.isEmpty()
            ? Double.NEGATIVE_INFINITY
            : dense.objective().value(members.cardinality(), edges);
    DistributedPeeling.Round best = peeling.bestRound();
    boolean hasEdgesOrPins = edges > 0 || !dense.containing().isEmpty();
    if (dense.search() != Search.LOCAL_SEARCH
        && best != null
        && best.value() > Math.max(0, value)) {
      reports.add(SubgraphStatistics.statistics(dense.objective(), best.vertices(), best.edges()));
      superstep.totals().add(FOUND, 1).add(KEEP_ROUND, 1);
    } else if (hasEdgesOrPins) {
      Summary report =
          SubgraphStatistics.describe(dense.objective(), graph, members)
              .put(DenseGroup.SEARCHED_EDGES, graph.edges());
      reports.add(
          group <= DRAWN_GROUPS
              ? report.put(DenseGroup.DRAWING, SubgraphStatistics.drawing(graph, members))
              : report);
      superstep.totals().add(FOUND, 1);
      members.stream()
          .mapToLong(member -> remainder.numbers()[member])
          .forEach(
              number -> superstep.to(block.ownerOf(number)).writeVarLong(block.vertexOf(number)));
    }
  }

  private Step mark(DistributedPeeling peeling, Superstep superstep) {
    if (!superstep.gathered().has(FOUND)) {
      return finish(superstep);
    }
    if (superstep.gathered().has(KEEP_ROUND)) {
      IntStream.range(0, block.size())
          .filter(peeling::wasInBestRound)
          .forEach(vertex -> groupOf[vertex] = group);
    }
    for (PacketReader in = superstep.from(GATHERER); in.hasNext(); ) {
      groupOf[in.readVarInt()] = group;
    }
    return peel(superstep);
  }

  private Step finish(Superstep superstep) {
    block.results().put(DenseResult.GROUP_COLUMN, groupOf);
    block.reporter().summary().put(DenseResult.SUBGRAPHS, List.copyOf(reports));
    return then.run(superstep);
  }
}
