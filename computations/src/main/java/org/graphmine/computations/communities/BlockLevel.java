package org.graphmine.computations.communities;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.engine.block.Superstep;

/**
 * One block's share of a level of {@link DistributedLeiden}. Nodes, clusters and communities are
 * each named by the {@link Block#number} of some vertex.
 *
 * @param names by slot: first the own nodes, and then their other neighbours
 * @param communities by own node
 */
record BlockLevel(LevelGraph graph, long[] names, long[] communities) implements Serializable {
  long[] ownNames() {
    return Arrays.copyOf(names, graph.size());
  }

  /**
   * Contracts the own nodes of each cluster, and sends the row to the block that is to hold it.
   *
   * @param clusters by slot
   */
  void sendContracted(long[] clusters, LongToIntFunction receiver, Superstep superstep) {
    KeyNumbering numbering = new KeyNumbering();
    int[] groupOf = numbering.indicesOf(clusters);
    int groups = Arrays.stream(groupOf, 0, graph.size()).max().orElse(-1) + 1;
    long[] groupNames = numbering.keys();
    long[] groupCommunities = new long[groups];
    for (int node = 0; node < graph.size(); node++) {
      groupCommunities[groupOf[node]] = communities[node];
    }
    LevelGraph contracted = graph.contract(groupOf, groups, superstep.threads());
    Adjacency rows = contracted.rows();
    for (int group = 0; group < groups; group++) {
      PacketWriter out = superstep.to(receiver.applyAsInt(groupNames[group]));
      out.writeVarLong(groupNames[group]);
      out.writeVarLong(groupCommunities[group]);
      out.writeDouble(contracted.volumes()[group]);
      out.writeVarLong(rows.degree(group));
      for (int edge = rows.from()[group]; edge < rows.to()[group]; edge++) {
        out.writeVarLong(groupNames[rows.slots()[edge]]);
        out.writeDouble(rows.value(edge));
      }
    }
  }

  /** Joins the rows that the blocks sent for each cluster. */
  static BlockLevel receive(int blocks, Superstep superstep) {
    KeyNumbering numbering = new KeyNumbering();
    IntArrayList nodeOfRow = new IntArrayList();
    LongArrayList communities = new LongArrayList();
    DoubleArrayList volumes = new DoubleArrayList();
    IntArrayList starts = IntArrayList.of(0);
    LongArrayList neighbours = new LongArrayList();
    DoubleArrayList weights = new DoubleArrayList();
    for (int peer = 0; peer < blocks; peer++) {
      for (PacketReader in = superstep.from(peer); in.hasNext(); starts.add(neighbours.size())) {
        int node = numbering.indexOf(in.readVarLong());
        nodeOfRow.add(node);
        communities.size(numbering.size());
        communities.set(node, in.readVarLong());
        volumes.add(in.readDouble());
        for (int left = in.readVarInt(); left > 0; left--) {
          neighbours.add(in.readVarLong());
          weights.add(in.readDouble());
        }
      }
    }
    // The slots of the received rows are those rows, and after them the slots of the new level.
    int count = nodeOfRow.size();
    int[] slots = neighbours.longStream().mapToInt(key -> count + numbering.indexOf(key)).toArray();
    int[] groupOf =
        IntStream.concat(nodeOfRow.intStream(), IntStream.range(0, numbering.size())).toArray();
    int[] from = starts.subList(0, count).toIntArray();
    int[] to = starts.subList(1, count + 1).toIntArray();
    LevelGraph received =
        new LevelGraph(new Adjacency(from, to, slots, weights.elements()), volumes.toDoubleArray());
    return new BlockLevel(
        received.contract(groupOf, communities.size(), superstep.threads()),
        numbering.keys(),
        communities.toLongArray());
  }
}
