package org.graphmine.computations.communities;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.graphmine.engine.aggregate.Histogram;
import org.graphmine.engine.aggregate.TopVertices;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Adjacency;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.PacketReader;
import org.graphmine.engine.block.PacketWriter;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.block.Superstep;
import org.graphmine.engine.job.HashPlacement;
import org.graphmine.formats.IdDictionary;
import org.graphmine.formats.VertexId;

/**
 * Summarises the communities in a block's column: their sizes and modularity, and then the largest.
 * Each is added up on the block that a hash of its label picks.
 */
final class CommunityStatistics implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String VOLUME = "communities.volume";
  private static final String INSIDE = "communities.inside";

  private final Block block;
  private final Step then;
  private final SlotLabels labels;

  private CommunityStatistics(Block block, Step then) {
    this.block = block;
    this.then = then;
    this.labels = new SlotLabels(block, block.results().idColumn(CommunityResult.COLUMN));
  }

  /** The first step, for when the column is there. */
  static Step step(Block block, Step then) {
    return superstep -> new CommunityStatistics(block, then).shareLabels(superstep);
  }

  private Step shareLabels(Superstep superstep) {
    labels.share(vertex -> true, superstep);
    return this::sendShares;
  }

  private Step sendShares(Superstep superstep) {
    labels.receive(superstep);
    LevelGraph graph = LevelGraph.of(block.links());
    Adjacency rows = graph.rows();
    double inside = rows.chunks(superstep.threads()).sum((from, to) -> inside(rows, from, to));
    superstep.totals().add(INSIDE, inside).add(VOLUME, graph.totalVolume());
    double[] volumes = graph.volumesBy(labels.labelOf(), labels.ids().size());
    int[] sizes = new int[volumes.length];
    Arrays.stream(labels.labelOf(), 0, block.size()).forEach(label -> sizes[label]++);
    VertexId id = new VertexId();
    for (int label = 0; label < sizes.length; label++) {
      if (sizes[label] > 0) {
        labels.ids().get(label, id);
        PacketWriter out = superstep.to(HashPlacement.INSTANCE.partition(id, block.blocks()));
        out.writeId(id);
        out.writeVarLong(sizes[label]);
        out.writeDouble(volumes[label]);
      }
    }
    return this::addShares;
  }

  /** The weight of some rows' edges that stay in their community. */
  private double inside(Adjacency rows, int from, int to) {
    int[] labelOf = labels.labelOf();
    double weight = 0;
    for (int vertex = from; vertex < to; vertex++) {
      for (int edge = rows.from()[vertex], end = rows.to()[vertex]; edge < end; edge++) {
        weight += labelOf[rows.slots()[edge]] == labelOf[vertex] ? rows.value(edge) : 0;
      }
    }
    return weight;
  }

  private Step addShares(Superstep superstep) {
    IdDictionary owned = new IdDictionary(0);
    LongArrayList sizes = new LongArrayList();
    DoubleArrayList volumes = new DoubleArrayList();
    VertexId id = new VertexId();
    for (int peer = 0; peer < block.blocks(); peer++) {
      for (PacketReader in = superstep.from(peer); in.hasNext(); ) {
        int index = owned.intern(in.readId(id));
        sizes.size(owned.size());
        volumes.size(owned.size());
        sizes.set(index, sizes.getLong(index) + in.readVarLong());
        volumes.set(index, volumes.getDouble(index) + in.readDouble());
      }
    }
    double total = superstep.gathered().getDouble(VOLUME);
    double inside = block.index() == 0 ? superstep.gathered().getDouble(INSIDE) : 0;
    double expected = volumes.doubleStream().map(volume -> Math.pow(volume / total, 2)).sum();
    long[] counts = sizes.toLongArray();
    superstep
        .totals()
        .add(CommunityResult.MODULARITY, total == 0 ? 0 : inside / total - expected)
        .merge(CommunityResult.SIZE_DISTRIBUTION, Histogram.of(counts))
        .merge(
            CommunityResult.LARGEST, TopVertices.of(owned.ids(), counts, block.graph().idOrder()));
    return this::summarise;
  }

  private Step summarise(Superstep superstep) {
    Totals totals = superstep.gathered();
    Histogram sizes = totals.get(CommunityResult.SIZE_DISTRIBUTION, Histogram.class);
    block
        .reporter()
        .summary()
        .put(CommunityResult.COUNT, sizes.count())
        .put(CommunityResult.MODULARITY, totals.getDouble(CommunityResult.MODULARITY))
        .put(CommunityResult.SIZE_DISTRIBUTION, sizes.toSummary());
    LargestCommunities largest =
        new LargestCommunities(totals.get(CommunityResult.LARGEST, TopVertices.class));
    largest.tally(block, labels, superstep);
    return next -> {
      largest.summarise(next.gathered(), block.reporter().summary());
      return then.run(next);
    };
  }
}
