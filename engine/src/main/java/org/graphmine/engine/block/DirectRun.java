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
import org.jspecify.annotations.Nullable;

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
    inboxes = emptyMessages(edges.length);
    gathered = counts;
  }

  DirectRun(JobPlan plan, List<KeptGraph.Loaded> loaded) {
    blocks = new BlockRun[loaded.size()];
    Arrays.setAll(blocks, block -> new BlockRun(plan, block, loaded.get(block)));
    inboxes = emptyMessages(blocks.length);
    gathered = new Totals();
  }

  /** Runs a job from its input to its outcome, which goes to the plan's channel. */
  public static void runToEnd(JobPlan plan, @Nullable KeptGraph kept) {
    try (ThreadPool threads = new ThreadPool(Runtime.getRuntime().availableProcessors())) {
      if (kept == null) {
        read(plan, threads).finish(threads);
      } else {
        kept.run(plan, threads);
      }
    }
  }

  void finish(ThreadPool threads) {
    while (!isOver()) {
      step(threads);
    }
  }

  /** Reads the input, as Giraph's input superstep does. */
  public static DirectRun read(JobPlan plan, ThreadPool threads) {
    long startMillis = System.currentTimeMillis();
    List<Split> splits = plan.input().splits(threads.size());
    BlockMessage[] edges = emptyMessages(plan.partitions());
    Totals[] counts = new Totals[splits.size()];
    threads.run(splits.size(), split -> counts[split] = routeEdges(plan, splits.get(split), edges));
    Totals sum = Arrays.stream(counts).reduce(new Totals(), Totals::mergeAll);
    return new DirectRun(
        plan, edges, sum.add(GraphCounts.READ_MILLIS, System.currentTimeMillis() - startMillis));
  }

  private static Totals routeEdges(JobPlan plan, Split split, BlockMessage[] edges) {
    try (EdgeRouter router =
        new EdgeRouter(plan, split, (packet, block) -> edges[block].add(packet))) {
      while (router.routeNext()) {
        // Each call routes one record, or a run of them.
      }
      return router.counts();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static BlockMessage[] emptyMessages(int count) {
    BlockMessage[] messages = new BlockMessage[count];
    Arrays.setAll(messages, block -> new BlockMessage());
    return messages;
  }

  public boolean isOver() {
    return blocks[0].isOver();
  }

  /** Runs one superstep: the next step of each block in turn. */
  public void step(ThreadPool threads) {
    BlockMessage[] sent = emptyMessages(blocks.length);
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
