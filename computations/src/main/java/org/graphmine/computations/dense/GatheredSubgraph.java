package org.graphmine.computations.dense;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.engine.block.Superstep;
import org.graphmine.formats.IdList;
import org.graphmine.formats.IdOrder;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.read.SimpleGraph;
import org.graphmine.formats.sparse.SparseRows;

/**
 * The subgraph that remains after {@link DistributedPeeling}, collected on one worker. Its vertices
 * and edges are in the order of the ids, so the search does not depend on how the graph was
 * distributed.
 *
 * @param numbers each vertex's {@link Block#number}
 * @param startScores each vertex's triangles divided by its degree; local search starts at the
 *     highest
 */
record GatheredSubgraph(SimpleGraph graph, long[] numbers, BitSet pinned, double[] startScores) {
  /** Writes the remaining vertices, each with its neighbours of a lower number. */
  static void send(
      Block block,
      IntPredicate remaining,
      long[] numbers,
      BitSet pinned,
      double[] startScores,
      PacketWriter out) {
    Adjacency neighbours = block.links().neighbours();
    VertexId id = new VertexId();
    for (int vertex = 0; vertex < block.size(); vertex++) {
      if (remaining.test(vertex)) {
        out.writeVarLong(numbers[vertex]);
        out.writeId(block.results().ids().get(vertex, id));
        out.writeDouble(startScores[vertex]);
        out.writeVarLong(pinned.get(vertex) ? 1 : 0);
        for (int edge = neighbours.from()[vertex]; edge < neighbours.to()[vertex]; edge++) {
          int slot = neighbours.slots()[edge];
          if (remaining.test(slot) && numbers[slot] < numbers[vertex]) {
            out.writeVarLong(numbers[slot]);
          }
        }
        // The vertex's own number terminates the list.
        out.writeVarLong(numbers[vertex]);
      }
    }
  }

  static GatheredSubgraph receive(Block block, Superstep superstep) {
    Builder builder = new Builder();
    for (int peer = 0; peer < block.blocks(); peer++) {
      for (PacketReader in = superstep.from(peer); in.hasNext(); ) {
        builder.read(in);
      }
    }
    return builder.build(block.graph().idOrder());
  }

  /** The members of the best set that the method finds. */
  BitSet search(Dense dense, long seed) {
    if (graph.vertices() == 0) {
      return new BitSet();
    }
    BitSet peeled = GreedyPeeling.peel(graph, dense.objective(), pinned);
    if (dense.search() == Search.EXACT) {
      return Goldberg.densest(graph, pinned, peeled);
    }
    if (dense.search().usesLocalSearch()
        && dense.objective() instanceof Objective.QuasiClique objective) {
      List<BitSet> given = dense.search() == Search.BEST ? List.of(peeled) : List.of();
      return new LocalSearch(graph, objective, pinned).best(given, startScores, seed);
    }
    return peeled;
  }

  private static final class Builder {
    private final IdList ids = new IdList();
    private final LongArrayList numbers = new LongArrayList();
    private final DoubleArrayList startScores = new DoubleArrayList();
    private final BitSet pinned = new BitSet();
    private final IntArrayList edgeSources = new IntArrayList();
    private final LongArrayList edgeTargets = new LongArrayList();

    void read(PacketReader in) {
      long number = in.readVarLong();
      numbers.add(number);
      int received = ids.add(in.readId(new VertexId()));
      startScores.add(in.readDouble());
      pinned.set(received, in.readVarInt() == 1);
      for (long other; (other = in.readVarLong()) != number; ) {
        edgeSources.add(received);
        edgeTargets.add(other);
      }
    }

    GatheredSubgraph build(IdOrder order) {
      int[] receivedIndexOf = ids.sortedIndices(order);
      Long2IntOpenHashMap vertexOf = new Long2IntOpenHashMap(receivedIndexOf.length);
      IdList sortedIds = new IdList();
      BitSet sortedPins = new BitSet();
      for (int received : receivedIndexOf) {
        int vertex = sortedIds.add(ids.get(received, new VertexId()));
        vertexOf.put(numbers.getLong(received), vertex);
        sortedPins.set(vertex, pinned.get(received));
      }
      int[] ends = new int[2 * edgeSources.size()];
      for (int edge = 0; edge < edgeSources.size(); edge++) {
        ends[2 * edge] = vertexOf.get(numbers.getLong(edgeSources.getInt(edge)));
        ends[2 * edge + 1] = vertexOf.get(edgeTargets.getLong(edge));
      }
      SimpleGraph unsorted = SimpleGraph.of(receivedIndexOf.length, ends);
      return new GatheredSubgraph(
          new SimpleGraph(sortedIds, unsorted.starts(), sortRows(unsorted)),
          Arrays.stream(receivedIndexOf).mapToLong(numbers::getLong).toArray(),
          sortedPins,
          Arrays.stream(receivedIndexOf).mapToDouble(startScores::getDouble).toArray());
    }

    /** An undirected graph is its own transpose, and transposing sorts every row. */
    private static int[] sortRows(SimpleGraph graph) {
      int[] ends = Arrays.copyOfRange(graph.starts(), 1, graph.vertices() + 1);
      return SparseRows.transpose(graph.starts(), ends, graph.neighbours(), graph.vertices())
          .entries();
    }
  }
}
