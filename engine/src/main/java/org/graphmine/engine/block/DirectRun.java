package org.graphmine.engine.block;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.graphmine.engine.aggregate.Totals;
import org.graphmine.engine.job.GraphCounts;
import org.graphmine.engine.job.JobPlan;
import org.graphmine.engine.parallel.ThreadPool;
import org.graphmine.formats.read.Split;

/**
 * Runs the steps of a job's blocks in this JVM, without Giraph. There is one block, unless the
 * graph is too large for one block's arrays. Internal.
 */
public final class DirectRun implements Serializable {
  private static final long serialVersionUID = 1;

  private final BlockRun[] blocks;
  private BlockMessage[] inboxes;
  private Totals gathered;

  private DirectRun(JobPlan plan, BlockMessage[] edges, Totals counts) {
    blocks = new BlockRun[edges.length];
    Arrays.setAll(blocks, block -> new BlockRun(plan, block, edges[block]));
    inboxes = emptyParcels(edges.length);
    gathered = counts;
  }

  /** Runs a job from its input to its outcome, which goes to the plan's outlet. */
  public static void runToEnd(JobPlan plan, int threadCount) {
    try (ThreadPool threads = new ThreadPool(threadCount)) {
      DirectRun run = read(plan, threads);
      while (!run.isOver()) {
        run.step(threads);
      }
    }
  }

  /** Reads the input, as Giraph's input superstep does. */
  public static DirectRun read(JobPlan plan, ThreadPool threads) {
    long startMillis = System.currentTimeMillis();
    List<Split> splits = plan.input().splits(threads.size());
    BlockMessage[] edges = emptyParcels(plan.partitions());
    Totals[] counts = new Totals[splits.size()];
    threads.run(splits.size(), split -> counts[split] = deal(plan, splits.get(split), edges));
    Totals sum = Arrays.stream(counts).reduce(new Totals(), Totals::mergeAll);
    return new DirectRun(
        plan, edges, sum.add(GraphCounts.READ_MILLIS, System.currentTimeMillis() - startMillis));
  }

  private static Totals deal(JobPlan plan, Split split, BlockMessage[] edges) {
    try (EdgeRouter dealer =
        new EdgeRouter(plan, split, (packet, block) -> edges[block].add(packet))) {
      while (dealer.dealNext()) {
        // Each call deals one record.
      }
      return dealer.counts();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static BlockMessage[] emptyParcels(int count) {
    BlockMessage[] parcels = new BlockMessage[count];
    Arrays.setAll(parcels, block -> new BlockMessage());
    return parcels;
  }

  public boolean isOver() {
    return blocks[0].isOver();
  }

  /** Runs one superstep: the next step of each block in turn. */
  public void step(ThreadPool threads) {
    BlockMessage[] sent = emptyParcels(blocks.length);
    Totals totals = new Totals();
    for (int block = 0; block < blocks.length; block++) {
      totals.mergeAll(
          blocks[block].advance(
              inboxes[block], gathered, threads, (packet, to) -> sent[to].add(packet)));
    }
    inboxes = sent;
    gathered = totals;
  }
}
