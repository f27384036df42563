package org.graphmine.computations.distances;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphmine.engine.aggregate.Mergeable;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Column;

/**
 * Looks for a long shortest path in the simple undirected graph: it searches from one vertex of
 * each component, and then from the farthest vertex found (Magnien, Latapy and Habib, 2009). The
 * second search is left out where the first settles the question. Internal.
 *
 * @param maxHops the longest path that still counts as short
 */
public record DoubleSweep(Block block, int maxHops, Step ifShort, Step ifLong)
    implements Serializable {
  private static final String FARTHEST = "distances.farthest";

  /** Ties go by the hash of the id, which also names the vertex. */
  private record Farthest(int hops, long hash) implements Mergeable<Farthest> {
    @Override
    public Farthest merge(Farthest other) {
      return hops > other.hops || (hops == other.hops && hash > other.hash) ? this : other;
    }
  }

  public Step start() {
    return ComponentLabels.find(block, this::fromLabels);
  }

  private Step fromLabels(Column.Ids labels, Superstep superstep) {
    VertexId id = new VertexId();
    return sweep(
        vertex ->
            labels.ids().holds(labels.choices()[vertex], block.results().ids().get(vertex, id)),
        this::afterFirstSweep,
        superstep);
  }

  private Step afterFirstSweep(Superstep superstep) {
    Farthest farthest = superstep.gathered().get(FARTHEST, Farthest.class);
    if (farthest.hops > maxHops || 2 * farthest.hops <= maxHops) {
      return decide(superstep);
    }
    return sweep(vertex -> hash(vertex) == farthest.hash, this::decide, superstep);
  }

  private Step decide(Superstep superstep) {
    int hops = superstep.gathered().get(FARTHEST, Farthest.class).hops;
    return (hops > maxHops ? ifLong : ifShort).run(superstep);
  }

  private Step sweep(IntPredicate isSource, Step then, Superstep superstep) {
    LongArrayList sources = new LongArrayList();
    IntStream.range(0, block.size()).filter(isSource).forEach(sources::add);
    BlockSearch.Continuation shareFarthest =
        (hops, last) -> {
          last.totals().merge(FARTHEST, farthest(hops[0]));
          return then;
        };
    return new BlockSearch(block, block.links().neighbours(), maxHops + 1, shareFarthest)
        .start(List.of(sources), superstep);
  }

  private Farthest farthest(int[] hops) {
    Farthest farthest = new Farthest(0, 0);
    for (int vertex = 0; vertex < block.size(); vertex++) {
      if (hops[vertex] != HopSearch.UNREACHED && hops[vertex] >= farthest.hops) {
        farthest = farthest.merge(new Farthest(hops[vertex], hash(vertex)));
      }
    }
    return farthest;
  }

  private long hash(int vertex) {
    return block.results().ids().get(vertex, new VertexId()).hash(0);
  }
}
