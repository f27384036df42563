package org.graphmine.computations.neighbourhood;

import com.google.common.math.LongMath;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.apache.giraph.graph.Vertex;
import org.apache.hadoop.io.Writable;
import org.graphmine.engine.aggregate.Mergeable;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.block.Block;
import org.graphmine.engine.block.Step;
import org.graphmine.engine.gimv.Flow;
import org.graphmine.engine.gimv.ReachHistory;
import org.graphmine.engine.gimv.SketchGimv;
import org.graphmine.engine.gimv.SketchMemoryBudget;
import org.graphmine.engine.job.JobReporter;
import org.graphmine.engine.vertex.Link;
import org.graphmine.engine.vertex.Messages;
import org.graphmine.engine.vertex.Phase;
import org.graphmine.engine.vertex.VertexComputation;
import org.graphmine.engine.vertex.VertexState;
import org.graphmine.formats.VertexId;
import org.graphmine.formats.result.Summary;

/**
 * Breadth-first search from every vertex, in as few batches of {@link BitParallelBfs} as memory
 * allows.
 *
 * <p>A hash assigns the vertices to batches. In a superstep between two batches, the sources of the
 * last one store their radii, and those of the next one are collected.
 */
final class ExactSearch implements NeighbourhoodMethod {
  private static final long serialVersionUID = 1;
  private static final String NEXT_SOURCES = "diameter.sources";

  /** With 32,768 sources a hop's work outweighs its superstep, and more would only cost memory. */
  private static final int MAX_WORDS = 512;

  /** A batch takes a third of the memory budget, since batches vary and messages are copied. */
  private static final int HEADROOM = 3;

  private static final long BATCH_SEED = 0x5eed_ba7cL;

  private record NextSources(List<VertexId> ids) implements Mergeable<NextSources> {
    @Override
    public NextSources merge(NextSources other) {
      ids.addAll(other.ids);
      return this;
    }
  }

  private record BatchChange(BitParallelBfs last, long[] radii, long next, long batches)
      implements Serializable {
    void visit(VertexId id, LongConsumer radius, List<VertexId> nextSources) {
      long batch = Math.floorMod(id.hash(BATCH_SEED), batches);
      if (batch == next) {
        nextSources.add(id.copy());
      } else if (batch == next - 1) {
        radius.accept(radii[last.placeOf(id)]);
      }
    }
  }

  /** The superstep between two batches, on the vertex engine. Internal. */
  public static final class ChangeBatch extends VertexComputation<Writable> {
    private final ArrayList<VertexId> nextSources = new ArrayList<>();

    @Override
    protected void visit(Vertex<VertexId, VertexState, Link> vertex, Iterable<Writable> none) {
      parameters(BatchChange.class)
          .visit(
              vertex.getId(),
              radius -> vertex.getValue().put(DiameterResult.RADIUS_COLUMN, radius),
              nextSources);
    }

    @Override
    protected void afterVisits() {
      totals().merge(NEXT_SOURCES, new NextSources(nextSources));
    }
  }

  private final Flow flow;
  private final long vertices;
  private final int maxHops;

  /** The pairs at distance 1, 2, ... from the sources so far. */
  private final DoubleArrayList pairsByHop = new DoubleArrayList();

  private long batches;
  private long batchesStarted;
  private BitParallelBfs sources = new BitParallelBfs(new VertexId[0]);
  private ReachHistory[] reaches = {};
  private boolean allSettled = true;

  ExactSearch(Flow flow, long vertices, int maxHops) {
    this.flow = flow;
    this.vertices = vertices;
    this.maxHops = maxHops;
  }

  @Override
  public int wantedWords() {
    return HEADROOM * (int) Math.min(MAX_WORDS, vertices / Long.SIZE + 1);
  }

  @Override
  public void fit(SketchMemoryBudget budget) {
    budget.require(HEADROOM, "--sketch hll --registers 64");
    long words = Math.min(wantedWords(), budget.words()) / HEADROOM;
    batches = LongMath.divide(vertices, words * Long.SIZE, RoundingMode.UP);
  }

  @Override
  public Step onBlock(Block block, Step then) {
    block.results().put(DiameterResult.RADIUS_COLUMN, new long[block.size()]);
    return changeBatchOnBlock(block, then);
  }

  private Step changeBatchOnBlock(Block block, Step then) {
    return superstep -> {
      BatchChange batchChange = batchChange();
      long[] radii = block.results().longs(DiameterResult.RADIUS_COLUMN);
      ArrayList<VertexId> nextSources = new ArrayList<>();
      VertexId id = new VertexId();
      for (int vertex = 0; vertex < block.size(); vertex++) {
        int row = vertex;
        batchChange.visit(
            block.results().ids().get(row, id), radius -> radii[row] = radius, nextSources);
      }
      if (batchesStarted == batches) {
        return then.run(superstep);
      }
      superstep.totals().merge(NEXT_SOURCES, new NextSources(nextSources));
      return next ->
          begin(next.gathered()).onBlock(block, this, changeBatchOnBlock(block, then)).run(next);
    };
  }

  @Override
  public Phase onVertices(Phase then) {
    return coordinator -> {
      coordinator.run(ChangeBatch.class, Messages.none(), batchChange());
      if (batchesStarted == batches) {
        return then;
      }
      return next ->
          SketchesOnVertices.hop(begin(next.gathered()), 0, this, onVertices(then)).plan(next);
    };
  }

  private BatchChange batchChange() {
    return new BatchChange(
        sources,
        Arrays.stream(reaches).mapToLong(ReachHistory::radius).toArray(),
        batchesStarted,
        batches);
  }

  private SketchGimv begin(Totals gathered) {
    List<VertexId> ids = gathered.get(NEXT_SOURCES, NextSources.class).ids;
    sources = new BitParallelBfs(ids.stream().sorted().toArray(VertexId[]::new));
    reaches = new ReachHistory[ids.size()];
    Arrays.fill(reaches, ReachHistory.ITSELF);
    batchesStarted++;
    return new SketchGimv(sources, flow, false, maxHops, null);
  }

  @Override
  public void grew(int hop, double[] growth, JobReporter reporter) {
    for (int source = 0; source < reaches.length; source++) {
      if (growth[source] > 0) {
        reaches[source] = reaches[source].grownTo(reaches[source].size() + growth[source], hop);
      }
    }
    pairsByHop.size(Math.max(hop, pairsByHop.size()));
    pairsByHop.set(hop - 1, pairsByHop.getDouble(hop - 1) + Arrays.stream(growth).sum());
    reporter.progress("batch " + batchesStarted + " of " + batches + ", hop " + (hop + 1));
  }

  @Override
  public void stopped(boolean settled, JobReporter reporter) {
    allSettled &= settled;
    if (batchesStarted == batches) {
      Summary summary = reporter.summary();
      NeighbourhoodFunction.ofGrowth(vertices, pairsByHop.doubleStream())
          .report(allSettled, summary);
      summary.put(
          allSettled ? DiameterResult.LONGEST : DiameterResult.LONGEST_AT_LEAST, pairsByHop.size());
    }
  }
}
